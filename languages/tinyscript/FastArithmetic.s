; Arithmetic and truth values. See FastPath.s.

; Each form checks its types and leaves the left operand in A and the right in r19:r18.
.macro byte_operand otherwise=wrong_type
        need_integer r23, \otherwise
        ld r18, X+
.endm

.macro word_operand otherwise=wrong_type
        need_integer r23, \otherwise
        ld r19, X+
        ld r18, X+
.endm

.macro variable_operand
        need_integer r23
        ld r22, X+
        variable r22
        need_integer r0
        restore_z
.endm

; The stack forms share this. It leaves x in r19:r18, so the operands are the other way round.
.macro popped_operand
        rcall pop_integer
.endm

pop_integer:
        tst r17
        breq no_operand
        stack_top
        ldd r0, Z+SP_AT-2
        cp r0, r16
        cpc r23, r16
        brne 1f
        ldd r18, Z+SP_AT-1
        ldd r19, Z+SP_AT
        subi r17, 3
        restore_z
        ret
1:      forget_call
        rjmp wrong_type
no_operand:
        forget_call
        rjmp underflow

.macro unchanged high, zero
.endm

.macro simple name, low, high, widen
fast_2\name\()i8:
        byte_operand
        \low r24, r18
        \widen r25, r1
        next
fast_2\name\()v8:
        variable_operand
        \low r24, r18
        \high r25, r19
        next
.endm

.macro bitwise name, operation, widen
        simple \name, \operation, \operation, \widen
fast_3\name\()w16:
        word_operand
        \operation r24, r18
        \operation r25, r19
        next
fast_\name:
        popped_operand
        \operation r24, r18
        \operation r25, r19
        next
.endm

        bitwise land, and, and
        bitwise lor, or, unchanged
        bitwise lxor, eor, unchanged
        simple sub, sub, sbc, sbc

fast_2addi8:
        ld r18, X+
        need_integer r23, add_byte_to_other
        add r24, r18
        adc r25, r1
        next
add_byte_to_other:
        clr r19
        rjmp 1f
fast_3addw16:
        ld r19, X+
        ld r18, X+
1:      mov r0, r16
        rjmp add_typed
fast_add:
        peek
        subi r17, 3
        restore_z
        rjmp add_typed
fast_2addv8:
        ld r22, X+
        variable r22
        restore_z
add_typed:
        cp r0, r16
        cpc r23, r16
        brne 1f
        add r24, r18
        adc r25, r19
        next
; If just one operand has no value, the other is the sum.
1:      tst r23
        breq 2f
        tst r0
        brne 3f
        next
2:      cp r0, r16
        brlo 3f
        movw r24, r18
        mov r23, r0
        next
3:      rjmp wrong_type

fast_sub:
        popped_operand
        sub r18, r24
        sbc r19, r25
        movw r24, r18
        next

fast_2muli8:
        byte_operand
        mul r25, r18
        mov r25, r0
        mul r24, r18
        mov r24, r0
        add r25, r1
        clr r1
        next

.macro multiply_by low, high, other_low, other_high
        mul \high, \other_low
        mov \high, r0
        mul \low, \other_high
        add \high, r0
        mul \low, \other_low
        mov \low, r0
        add \high, r1
        clr r1
.endm

fast_mul:
        popped_operand
        rjmp multiply
fast_3mulw16:
        word_operand
        rjmp multiply
fast_2mulv8:
        variable_operand
multiply:
        multiply_by r24, r25, r18, r19
        next

; Square and multiply. The base is in r19:r18 and the exponent in r31:r30.
fast_pow:
        popped_operand
        movw r30, r24
        ldi r24, 1
        clr r25
1:      sbrs r30, 0
        rjmp 2f
        multiply_by r24, r25, r18, r19
2:      mul r18, r19
        mov r19, r0
        lsl r19
        mul r18, r18
        mov r18, r0
        add r19, r1
        clr r1
        lsr r31
        ror r30
        sbiw r30, 0
        brne 1b
        restore_z
        charge 40

.macro negate low, high
        com \high
        neg \low
        sbci \high, 0xFF
.endm

fast_neg:
        need_integer r23
negate_a:
        negate r24, r25
        next

fast_lnot:
        need_integer r23
        com r24
        com r25
        next

; Division by a power of two works on the magnitude, so that it rounds toward zero.
fast_2divp8:
        byte_operand
        bst r25, 7
        brtc 1f
        negate r24, r25
1:      cpi r18, 8
        brlo 3f
        mov r24, r25
        clr r25
        subi r18, 8
        rjmp 3f
2:      lsr r25
        ror r24
3:      dec r18
        brpl 2b
        brts negate_a
        next

fast_2modp8:
        byte_operand
        tst r25
        brmi 1f
        and r24, r18
        clr r25
        next
1:      neg r24
        and r24, r18
        clr r25
        rjmp negate_a

; The forms of / and %. T is set for %.
.macro dividing name, set_t
fast_\name:
        \set_t
        rjmp divide_popped
fast_3\name\()w16:
        \set_t
        rjmp divide_by_word
fast_2\name\()v8:
        \set_t
        rjmp divide_by_variable
fast_2\name\()i8:
        \set_t
        rjmp divide_by_byte
.endm
        dividing div, clt
        dividing mod, set

divide_popped:
        popped_operand
        sbiw r24, 0
        breq 2f
        movw r30, r24
        movw r24, r18
        movw r18, r30
        rjmp divide
2:      rjmp division_by_zero
divide_by_word:
        word_operand
        cp r18, r1
        cpc r19, r1
        breq 2b
        rjmp divide
divide_by_byte:
        byte_operand
        clr r19
        tst r18
        breq 2b
        rjmp divide
divide_by_variable:
        variable_operand
        cp r18, r1
        cpc r19, r1
        breq 2b

; Long division of the magnitudes, unrolled, in 55 to 100 cycles where libgcc takes 215. A divisor
; above 128 leaves a quotient of one byte, and one up to 128 a remainder of one byte. The bits of
; the quotient come in inverted, through the carry. Bit 7 of r0 is the sign of the result.
divide:
        mov r0, r25
        sbrc r25, 7
        rjmp negative_dividend
1:      sbrc r19, 7
        rjmp negative_divisor
2:      clr r31
        cpi r18, 129
        cpc r19, r1
        brlo small_divisor
        rjmp large_divisor

negative_dividend:
        negate r24, r25
        rjmp 1b
negative_divisor:
        negate r18, r19
        brts 2b
        com r0
        rjmp 2b

.macro divide_byte byte
    .rept 8
        rol \byte
        rol r30
        cp r30, r18
        brcs .+2
        sub r30, r18
    .endr
        rol \byte
        com \byte
.endm

small_divisor:
        cp r25, r18
        brsh 1f
        mov r30, r25
        clr r25
        rjmp 2f
1:      clr r30
        divide_byte r25
2:      divide_byte r24
divided:
        brtc 1f
        movw r24, r30
1:      restore_z
        sbrc r0, 7
        rjmp 3f
2:      charge 6
3:      negate r24, r25
        rjmp 2b

large_divisor:
        mov r30, r25
        clr r25
    .rept 8
        rol r24
        rol r30
        rol r31
        cp r30, r18
        cpc r31, r19
        brcs .+4
        sub r30, r18
        sbc r31, r19
    .endr
        rol r24
        com r24
        rjmp divided

fast_both:
        popped_operand
        or r18, r19
        breq give_false
        rjmp 1f
fast_either:
        popped_operand
        or r24, r18
        or r24, r19
1:      or r24, r25
        breq give_false
give_true:
        ldi r24, 1
        clr r25
        next
fast_eqv:
        popped_operand
        or r18, r19
        brne 1b
fast_not:
        need_integer r23
        or r24, r25
        breq give_true
give_false:
        clr r24
        clr r25
        next

.macro comparison name, left_low, left_high, right_low, right_high, holds, popper
fast_\name:
        rcall \popper
        mov r23, r16
        cp \left_low, \right_low
        cpc \left_high, \right_high
        \holds give_true
        rjmp give_false
.endm
        comparison eq, r18, r19, r24, r25, breq, pop_alike
        comparison lt, r18, r19, r24, r25, brlt, pop_ordered
        comparison gt, r24, r25, r18, r19, brlt, pop_ordered
