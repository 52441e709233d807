package net.tinyos.script;

import mate.wire.AmType;
import mate.wire.Layout;
import mate.wire.Layouts;
import net.tinyos.message.Message;

/**
 * A mote's error report. It is the same for every VM; each VM folder also has it as MateErrorMsg.
 */
@SuppressWarnings("checkstyle:MethodName")
public class BombillaErrorMsg extends Message {
  public static final int DEFAULT_MESSAGE_SIZE = Layouts.ERROR.field("me").end();
  public static final int AM_TYPE = AmType.ERROR.id();

  public BombillaErrorMsg() {
    this(new byte[DEFAULT_MESSAGE_SIZE]);
  }

  public BombillaErrorMsg(byte[] data) {
    this(data, 0);
  }

  public BombillaErrorMsg(byte[] data, int base) {
    super(data, base);
    amTypeSet(AM_TYPE);
  }

  public BombillaErrorMsg(Message outer, int base) {
    this(outer.dataGet(), outer.baseOffset() + base);
  }

  private int get(String name) {
    Layout.Field field = Layouts.ERROR.field(name);
    return (int) getUIntElement(Byte.SIZE * field.offset(), Byte.SIZE * field.type().size());
  }

  private void set(String name, int value) {
    Layout.Field field = Layouts.ERROR.field(name);
    setUIntElement(Byte.SIZE * field.offset(), Byte.SIZE * field.type().size(), value);
  }

  public short get_context() {
    return (short) get("context");
  }

  public short get_reason() {
    return (short) get("reason");
  }

  public short get_capsule() {
    return (short) get("capsule");
  }

  public short get_instruction() {
    return (short) get("instruction");
  }

  public int get_me() {
    return get("me");
  }

  public void set_context(short value) {
    set("context", value);
  }

  public void set_reason(short value) {
    set("reason", value);
  }

  public void set_capsule(short value) {
    set("capsule", value);
  }

  public void set_instruction(short value) {
    set("instruction", value);
  }

  public void set_me(int value) {
    set("me", value);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("Message <BombillaErrorMsg> \n");
    Layouts.ERROR
        .fields()
        .forEach(field -> describe(text, field.name(), field.offset(), field.type().size(), -1));
    return text.toString();
  }
}
