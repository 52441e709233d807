; Loads, stores and the operand stack. See FastPath.s.

.macro constant n
    .set fast_const3_\n, fast_const3
.endm
        each_of_8 constant
fast_const3:
        mov r24, r30
        subi r24, OP_CONST3
        clr r25
        mov r23, r16
        next

fast_2byte8:
        ld r24, X+
        clr r25
        mov r23, r16
        next

fast_3word16:
        ld r25, X+
        ld r24, X+
        mov r23, r16
        next

; The commonest instructions have a copy for each slot: 10 to 12 cycles, dispatch included.
.macro private n
fast_get3_\n:
        ldd r24, Y+2*\n
        ldd r25, Y+2*\n+1
        mov r23, r16
        next
fast_set3_\n:
        std Y+2*\n, r24
        std Y+2*\n+1, r25
        next
fast_plus3_\n:
        ldd r18, Y+2*\n
        ldd r19, Y+2*\n+1
        add r24, r18
        adc r25, r19
        next
.endm
        each_of_8 private

.macro shared n
fast_getshared3_\n:
        ldd r24, Y+2*(PRIVATES+\n)
        ldd r25, Y+2*(PRIVATES+\n)+1
        ldd r23, Y+TYPES+PRIVATES+\n
        next
fast_setshared3_\n:
        tst r23
        breq 1f
        std Y+2*(PRIVATES+\n), r24
        std Y+2*(PRIVATES+\n)+1, r25
        std Y+TYPES+PRIVATES+\n, r23
        next
    .if \n == 3 || \n == 7
1:      rjmp wrong_type
    .endif
.endm
        each_of_8 shared

fast_2load8:
        ld r22, X+
        variable r22
        movw r24, r18
        mov r23, r0
        restore_z
        next

fast_2store8:
        tst r23
        breq 1b
        ld r22, X+
        movw r30, r28
        add r30, r22
        adc r31, r1
        std Z+TYPES, r23
        add r30, r22
        adc r31, r1
        st Z, r24
        std Z+1, r25
        restore_z
        next

; Loads a variable that is about to be added to. One with no value holds 0, and becomes an integer.
.macro counter
        ld r22, X+
        variable r22
        cpse r0, r16
        rcall make_integer
.endm

make_integer:
        tst r0
        brne 1f
        sub r30, r22
        sbc r31, r1
        std Z+TYPES, r16
        add r30, r22
        adc r31, r1
        ret
1:      forget_call
        rjmp wrong_type

fast_2inc8:
        counter
        movw r24, r18
        adiw r24, 1
stepped:
        st Z, r24
        std Z+1, r25
        mov r23, r16
        restore_z
        next

fast_3addto16:
        counter
        ld r24, X+
        clr r25
        sbrc r24, 7
        com r25
        add r24, r18
        adc r25, r19
        rjmp stepped

fast_push:
        cpi r17, 3*OPDEPTH
        brsh 1f
        stack_top
        std Z+SP_AT+1, r23
        std Z+SP_AT+2, r24
        std Z+SP_AT+3, r25
        subi r17, -3
        restore_z
        next
1:      rjmp overflow

fast_pop:
        peek
        mov r22, r0
        cpi r22, BUFFER
        breq 2f
        movw r24, r18
        mov r23, r22
        subi r17, 3
        restore_z
        next

fast_drop:
        subi r17, 3
        brcs 1f
        next
1:      clr r17
        rjmp underflow
2:      rjmp wrong_type

fast_toint:
        tst r23
        breq 2b
        mov r23, r16
        next

fast_self:
        lds r24, NODE_ID
        lds r25, NODE_ID+1
        mov r23, r16
        next

fast_random:
        push r20
        push r21
        push r26
        push r27
        call RANDOM
        pop r27
        pop r26
        pop r21
        pop r20
        mov r23, r16
        restore_z
        charge 8
