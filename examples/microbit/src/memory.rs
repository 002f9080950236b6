//! Copies and fills a byte at a time, in 400 bytes less flash than Rust's own faster routines.
//! Those are weak symbols, so this file can simply be deleted.

core::arch::global_asm!(
    r#"
    .macro routine names:vararg
        .irp name, \names
            .global \name
            .type \name, %function
            .thumb_func
            \name:
        .endr
    .endm

    .section .text.small_memcpy, "ax"
    @ r0 is the destination, r1 the source, and r2 the length.
1:  ldrb r3, [r1, r2]
    strb r3, [r0, r2]
    routine __aeabi_memcpy, __aeabi_memcpy4, __aeabi_memcpy8
    subs r2, #1
    bcs 1b
    bx lr

    .section .text.small_memset, "ax"
    @ r0 is the destination, r1 the length, and r2 the byte.
    routine __aeabi_memclr, __aeabi_memclr4, __aeabi_memclr8
    movs r2, #0
    b __aeabi_memset
1:  strb r2, [r0, r1]
    routine __aeabi_memset, __aeabi_memset4, __aeabi_memset8
    subs r1, #1
    bcs 1b
    bx lr
    "#
);
