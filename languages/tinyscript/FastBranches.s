; Branches and loops. See FastPath.s. A conditional branch reaches only 64 words, so each group of
; instructions has the code that takes a branch in its midst.

; Jumps by the offset in r22. Going back costs the bytes that are about to run again.
.macro take label
\label:
        add r26, r22
        sbrs r22, 7
        rjmp forward
        brcc 2f
1:      add r20, r22
        brcc 3f
        next
2:      dec r27
        rjmp 1b
3:      rjmp borrow
.endm

.macro decide holds, label
        ld r22, X+
        \holds \label
        next
.endm

.macro against_byte name, holds, otherwise=wrong_type
fast_3\name\()i16:
        byte_operand \otherwise
        cp r24, r18
        cpc r25, r1
        decide \holds, take_near_bytes
.endm

.macro against_word name, holds, otherwise=wrong_type
fast_4\name\()w24:
        word_operand \otherwise
        cp r24, r18
        cpc r25, r19
        decide \holds, take_near_words
.endm

.macro compare order
    .ifc \order, a_first
        cp r24, r18
        cpc r25, r19
    .else
        cp r18, r24
        cpc r19, r25
    .endif
.endm

; Values of one type compare. Two variables with no value are equal, but have no order.
.macro equal_to_variable name, holds
fast_3\name\()v16:
        ld r22, X+
        variable r22
        cpse r0, r23
        rjmp wrong_type
        restore_z
        compare a_first
        decide \holds, take_near_equalities
.endm

.macro ordered_with_variable name, order, holds
fast_3\name\()v16:
        ld r22, X+
        variable r22
        cpse r0, r23
        rjmp unordered
        tst r23
        breq no_order
        restore_z
        compare \order
        decide \holds, take_near_orders
.endm

.macro against_popped name, order, holds, popper
fast_2\name\()8:
        rcall \popper
        compare \order
        decide \holds, take_near_popped
.endm

        against_byte jeq, breq
        against_byte jne, brne
fast_2jump8:
        ld r22, X+
        take take_near_bytes
forward:
        adc r27, r1
        next
        against_byte jlt, brlt, unordered
        against_byte jge, brge, unordered
fast_2jz8:
        need_integer r23
        sbiw r24, 0
        decide breq, take_near_bytes
fast_2jnz8:
        need_integer r23
        sbiw r24, 0
        decide brne, take_near_bytes

        against_word jeq, breq
        against_word jne, brne
        take take_near_words
        against_word jlt, brlt, unordered
        against_word jge, brge, unordered

        equal_to_variable jeq, breq
        equal_to_variable jne, brne
        take take_near_equalities

        ordered_with_variable jlt, a_first, brlt
        ordered_with_variable jge, a_first, brge
no_order:
        rjmp unordered
        take take_near_orders
        ordered_with_variable jgt, a_last, brlt
        ordered_with_variable jle, a_last, brge

; T is set where the operands must have an order.
pop_alike:
        clt
        rjmp 1f
pop_ordered:
        set
        tst r23
        breq 3f
1:      tst r17
        breq 2f
        stack_top
        ldd r0, Z+SP_AT-2
        cp r0, r23
        brne 3f
        ldd r18, Z+SP_AT-1
        ldd r19, Z+SP_AT
        subi r17, 3
        restore_z
        ret
2:      rjmp no_operand
3:      forget_call
        brts 4f
        rjmp wrong_type
4:      rjmp unordered

        against_popped jeq, a_last, breq, pop_alike
        against_popped jne, a_last, brne, pop_alike
        against_popped jlt, a_last, brlt, pop_ordered
        take take_near_popped
        against_popped jge, a_last, brge, pop_ordered
        against_popped jgt, a_first, brlt, pop_ordered
        against_popped jle, a_first, brge, pop_ordered

fast_3goto16:
        ld r19, X+
        ld r18, X+
        pop r31
        pop r30
        push r30
        push r31
        ldd r0, Z+CODE_AT
        add r18, r0
        ldd r0, Z+CODE_AT+1
        adc r19, r0
        sub r26, r18
        sbc r27, r19
        brcs 1f
        sub r20, r26
        sbc r21, r27
1:      movw r26, r18
        restore_z
        sbrc r21, 7
        rjmp pause
        next

; The end of a counting loop: 31 cycles when it goes round, dispatch included.
.macro count n
fast_3next19_\n:
        ldd r24, Y+2*\n
        ldd r25, Y+2*\n+1
        adiw r24, 1
        std Y+2*\n, r24
        std Y+2*\n+1, r25
        rjmp below_byte
.endm
        each_of_8 count
below_byte:
        mov r23, r16
        ld r18, X+
        cp r24, r18
        cpc r25, r1
round_if_less:
        ld r22, X+
        brge last_round
        take take_near_loops
last_round:
        next

fast_5nextp32:
        ld r22, X+
        lsl r22
        movw r30, r28
        add r30, r22
        adc r31, r1
        ld r24, Z
        ldd r25, Z+1
        adiw r24, 1
        st Z, r24
        std Z+1, r25
        mov r23, r16
        restore_z
        ld r19, X+
        ld r18, X+
        cp r24, r18
        cpc r25, r19
        decide brlt, take_near_loops

.macro step_counter
        counter
        movw r24, r18
        adiw r24, 1
        st Z, r24
        std Z+1, r25
        mov r23, r16
.endm

fast_5nextw32:
        step_counter
        ld r19, X+
        ld r18, X+
below_word:
        restore_z
        cp r24, r18
        cpc r25, r19
        rjmp round_if_less

fast_4nextv24:
        step_counter
        ld r22, X+
        variable r22
        need_integer r0, unordered
        rjmp below_word
