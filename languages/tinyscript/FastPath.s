; The TinyScript loop in AVR assembly. It stands in for the portable loop of MTinyScriptP.nc, and
; the same tests run on both.
;
;   X        pc                         r25:r24  A                    r21:r20  budget
;   Y        the machine                r23      A's type             r17      3 * stack depth
;   Z        dispatch, and scratch      r19:r18  the other operand    r16      INTEGER
;   r0, r22  scratch                    r1       zero
;
; A dispatch takes 6 cycles (ld, ijmp, rjmp), or 7 when Z has been used. The table is aligned so
; that an opcode is the low byte of its entry's address.

.macro next
        ld r30, X+
        ijmp
.endm

.macro restore_z
        ldi r31, pm_hi8(fast_table)
.endm

.macro need_integer type, otherwise=wrong_type
        cpse \type, r16
        rjmp \otherwise
.endm

; Takes from the budget for a slow operation, and goes on to the next instruction if any is left.
.macro charge units
        subi r20, \units
        brcs .+4
        next
        rjmp borrow
.endm

; Loads the variable that the register numbers into r19:r18, and its type into r0. Z is left on it.
.macro variable number
        movw r30, r28
        add r30, \number
        adc r31, r1
        ldd r0, Z+TYPES
        add r30, \number
        adc r31, r1
        ld r18, Z
        ldd r19, Z+1
.endm

; Points Z + SP_AT + 1 at the first free operand.
.macro stack_top
        lds r30, CONTEXT
        lds r31, CONTEXT+1
        add r30, r17
        adc r31, r1
.endm

; Reads the top operand into r19:r18 and its type into r0, without popping it.
.macro peek
        cpse r17, r1
        rjmp .+2
        rjmp underflow
        stack_top
        ldd r0, Z+SP_AT-2
        ldd r18, Z+SP_AT-1
        ldd r19, Z+SP_AT
.endm

; Points Z at the buffer that the register numbers.
.macro buffer number
        ldi r30, BUFFER_SIZE
        mul \number, r30
        movw r30, r0
        clr r1
        subi r30, lo8(-(BUFFERS))
        sbci r31, hi8(-(BUFFERS))
.endm

.macro forget_call
    .rept RETURN_ADDRESS_SIZE
        pop r0
    .endr
.endm

.macro each_of_8 body
    .irp n, 0, 1, 2, 3, 4, 5, 6, 7
        \body \n
    .endr
.endm

.pushsection .text.mateFastPath, "ax", @progbits

; MateDispatch.s lists the VM's opcodes in order. An instruction with an embedded operand has an
; entry point for each value.
.macro primitive name, count
    .if \count == 1
        rjmp fast_\name
    .else
        .irp n, 0, 1, 2, 3, 4, 5, 6, 7
            rjmp fast_\name\()_\n
        .endr
    .endif
.endm

.macro foreign count
    .rept \count
        rjmp call_component
    .endr
.endm

        .p2align 9
fast_table:
        .include "MateDispatch.s"

        .global mateFastPath
mateFastPath:
        push r16
        push r17
        push r28
        push r29
        push r24
        push r25
        movw r30, r24
        ldd r26, Z+CODE_AT
        ldd r27, Z+CODE_AT+1
        ldd r20, Z+BUDGET_AT
        ldd r21, Z+BUDGET_AT+1
        lds r30, CONTEXT
        lds r31, CONTEXT+1
        ldd r0, Z+PC_AT
        add r26, r0
        ldd r0, Z+PC_AT+1
        adc r27, r0
        ldd r0, Z+SP_AT
        mov r17, r0
        lsl r17
        add r17, r0
        lds r24, ACCUMULATOR
        lds r25, ACCUMULATOR+1
        lds r23, ACCUMULATOR+2
        ldi r28, lo8(MACHINE)
        ldi r29, hi8(MACHINE)
        ldi r16, INTEGER
        restore_z
        next

; An error is reported with pc anywhere past the instruction's first byte, and within it.
.macro failure label, cause
\label:
        ldi r22, lo8(FAILED-\cause)
        rjmp stop
.endm
        failure underflow, STACK_UNDERFLOW
        failure overflow, STACK_OVERFLOW
        failure wrong_type, TYPE_CHECK
        failure unordered, INVALID_TYPE
        failure out_of_bounds, INDEX_OUT_OF_BOUNDS
        failure buffer_full, BUFFER_OVERFLOW
        failure division_by_zero, ARITHMETIC

fast_halt:
        ldi r22, lo8(HALTED)
        rjmp stop

; The budget's low byte has run out.
borrow:
        dec r21
        brmi pause
        next
pause:
        ldi r22, lo8(PAUSED)
stop:
        sts ACCUMULATOR, r24
        sts ACCUMULATOR+1, r25
        sts ACCUMULATOR+2, r23
        mov r24, r22
        ser r25
        rjmp leave

call_component:
        sts ACCUMULATOR, r24
        sts ACCUMULATOR+1, r25
        sts ACCUMULATOR+2, r23
        ld r24, -X
        clr r25
leave:
        pop r31
        pop r30
        std Z+BUDGET_AT, r20
        std Z+BUDGET_AT+1, r21
        ldd r0, Z+CODE_AT
        sub r26, r0
        ldd r0, Z+CODE_AT+1
        sbc r27, r0
        lds r30, CONTEXT
        lds r31, CONTEXT+1
        std Z+PC_AT, r26
        std Z+PC_AT+1, r27
        ldi r16, 86                     ; 86 / 256 is a third, for any depth up to 127
        mul r17, r16
        std Z+SP_AT, r1
        clr r1
        pop r29
        pop r28
        pop r17
        pop r16
        ret

        .include "src/FastMoves.s"
        .include "src/FastArithmetic.s"
        .include "src/FastBranches.s"
        .include "src/FastBuffers.s"

.popsection
