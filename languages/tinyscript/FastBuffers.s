; Buffers, which are | type | size | entries ... |. See FastPath.s.

; An operand byte | buffer:3 | index:5 | is in r22. These leave the index in r18, and Z on the buffer.
.macro unpack_buffer
        swap r22
        lsr r22
        andi r22, 7
        buffer r22
.endm

.macro index_from_number
        ld r22, X+
        mov r18, r22
        andi r18, 31
        unpack_buffer
.endm

.macro index_from_variable
        ld r22, X+
        mov r19, r22
        andi r19, 31
        variable r19
        need_integer r0
        cpse r19, r1
        rjmp out_of_bounds
        unpack_buffer
.endm

.macro at_entry index
        lsl \index
        add r30, \index
        adc r31, r1
.endm

fast_2bget8:
        need_integer r23
        cpse r25, r1
        rjmp out_of_bounds
        ld r22, X+
        buffer r22
        mov r18, r24
        rjmp read_entry
fast_2bgeti8:
        index_from_number
        rjmp read_entry
fast_2bgetv8:
        index_from_variable
read_entry:
        ldd r0, Z+1
        cp r18, r0
        brsh 1f
read_checked:
        ld r23, Z
        at_entry r18
        ldd r24, Z+2
        ldd r25, Z+3
        restore_z
        next
1:      rjmp out_of_bounds

fast_2btail8:
        ld r22, X+
        buffer r22
        ldd r18, Z+1
        subi r18, 1
        brcs 1b
        std Z+1, r18
        rjmp read_checked

fast_2bput8:
        peek
        need_integer r23
        cpse r25, r1
        rjmp out_of_bounds
        subi r17, 3
        mov r22, r24
        movw r24, r18
        mov r23, r0
        mov r18, r22
        ld r22, X+
        buffer r22
        rjmp write_entry
fast_2bputi8:
        index_from_number
        rjmp write_entry
fast_2bputv8:
        index_from_variable
write_entry:
        ldd r19, Z+1
        cp r18, r19
        brsh grow
        ld r0, Z
        cpse r0, r23
        rjmp wrong_type
write_checked:
        at_entry r18
        std Z+2, r24
        std Z+3, r25
        restore_z
        next

fast_2bappend8:
        ld r22, X+
        buffer r22
        ldd r18, Z+1
append:
        mov r19, r18
        cpi r18, BUF_LEN
        brlo admit
        rjmp buffer_full
; The index is in r18, and not below the size in r19.
grow:
        cpi r18, BUF_LEN
        brlo admit
        rjmp out_of_bounds
admit:
        cp r23, r16
        brlo 3f
        ld r0, Z
        cp r0, r23
        breq 1f
        cpse r0, r1
3:      rjmp wrong_type
        st Z, r23
1:      mov r22, r18
        inc r22
        std Z+1, r22
        sub r18, r19
        at_entry r19
        subi r18, 1
        brcs 4f
2:      std Z+2, r1
        std Z+3, r1
        adiw r30, 2
        subi r20, 2
        sbc r21, r1
        subi r18, 1
        brcc 2b
4:      std Z+2, r24
        std Z+3, r25
        restore_z
        ; The filling may have borrowed, and in a loop of the right length nothing else ever would.
        sbrc r21, 7
        rjmp pause
        charge 2

fast_2bcopy8:
        peek
        subi r17, 3
        mov r23, r0
        movw r24, r18
        ld r22, X+
        buffer r22
        cpi r23, BUFFER
        breq 1f
        st Z, r1
        std Z+1, r1
        clr r18
        rjmp append
1:      movw r18, r26
        movw r26, r24
        ldi r22, BUFFER_SIZE
2:      ld r0, X+
        st Z+, r0
        dec r22
        brne 2b
        movw r26, r18
        mov r23, r16
        restore_z
        charge BUFFER_SIZE/2

.macro pushing n
    .set fast_bpush3_\n, fast_bpush3
.endm
        each_of_8 pushing
fast_bpush3:
        cpi r17, 3*OPDEPTH
        brlo 1f
        rjmp overflow
1:      mov r22, r30
        subi r22, OP_BPUSH3
        buffer r22
        movw r18, r30
        stack_top
        ldi r22, BUFFER
        std Z+SP_AT+1, r22
        std Z+SP_AT+2, r18
        std Z+SP_AT+3, r19
        subi r17, -3
        restore_z
        next

fast_2bclear8:
        ld r22, X+
        buffer r22
        ldi r22, BUFFER_SIZE/2
1:      st Z+, r1
        st Z+, r1
        dec r22
        brne 1b
        restore_z
        charge BUFFER_SIZE/4

fast_2bsize8:
        ld r22, X+
        buffer r22
        ldd r24, Z+1
give_byte:
        clr r25
        mov r23, r16
        restore_z
        next

fast_2bfull8:
        ld r22, X+
        buffer r22
        ldd r22, Z+1
        ldi r24, 1
        cpi r22, BUF_LEN
        breq give_byte
        clr r24
        rjmp give_byte
