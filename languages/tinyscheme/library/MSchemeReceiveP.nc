module MSchemeReceiveP {
  uses {
    interface MateReceiver as Receiver;
    interface SchemeMailbox as Mailbox;
  }
}
implementation {
  event void Receiver.receive(uint16_t source, void* payload, uint8_t length) {
    call Mailbox.deliver(payload, length);
  }
}
