#include "textflag.h"

// Four words of ones and four of zeros. A window into them masks a row's last entries.
DATA masks<>+0(SB)/8, $-1
DATA masks<>+8(SB)/8, $-1
DATA masks<>+16(SB)/8, $-1
DATA masks<>+24(SB)/8, $-1
GLOBL masks<>(SB), RODATA|NOPTR, $64

// ACCUMULATE adds a part of a row of A, in Y10, times those of two rows of B, in Y8 and Y9.
#define ACCUMULATE(first, second) \
	VFMADD231PD Y10, Y8, first \
	VFMADD231PD Y10, Y9, second

// STORE adds up the four lanes of two sums, and writes them side by side.
#define STORE(first, second, place) \
	VHADDPD      second, first, Y8 \
	VEXTRACTF128 $1, Y8, X9        \
	VADDPD       X9, X8, X8        \
	VMOVUPD      X8, place

// func fourRows(c, a, b *float64, stride, pairs, length int)
TEXT ·fourRows(SB), NOSPLIT, $0-48
	MOVQ c+0(FP), DI
	MOVQ b+16(FP), R8
	MOVQ stride+24(FP), R9
	MOVQ pairs+32(FP), R10
	MOVQ length+40(FP), R11

	// Y11 masks the length mod 4 entries that are left after whole registers.
	MOVQ    R11, AX
	ANDQ    $3, AX
	NEGQ    AX
	LEAQ    masks<>+32(SB), BX
	VMOVUPD (BX)(AX*8), Y11

	// R9 and R12 are one and three rows of C, and R11 and R13 of A, in bytes.
	SHLQ $3, R9
	LEAQ (R9)(R9*2), R12
	SHLQ $3, R11
	LEAQ (R11)(R11*2), R13

pair:
	VXORPD Y0, Y0, Y0
	VXORPD Y1, Y1, Y1
	VXORPD Y2, Y2, Y2
	VXORPD Y3, Y3, Y3
	VXORPD Y4, Y4, Y4
	VXORPD Y5, Y5, Y5
	VXORPD Y6, Y6, Y6
	VXORPD Y7, Y7, Y7
	MOVQ   a+8(FP), SI
	MOVQ   R8, BX
	MOVQ   R11, CX
	SHRQ   $5, CX
	JZ     tail

whole:
	VMOVUPD (BX), Y8
	VMOVUPD (BX)(R11*1), Y9
	VMOVUPD (SI), Y10
	ACCUMULATE(Y0, Y1)
	VMOVUPD (SI)(R11*1), Y10
	ACCUMULATE(Y2, Y3)
	VMOVUPD (SI)(R11*2), Y10
	ACCUMULATE(Y4, Y5)
	VMOVUPD (SI)(R13*1), Y10
	ACCUMULATE(Y6, Y7)
	ADDQ    $32, SI
	ADDQ    $32, BX
	DECQ    CX
	JNZ     whole

tail:
	TESTQ      AX, AX
	JZ         store
	VMASKMOVPD (BX), Y11, Y8
	VMASKMOVPD (BX)(R11*1), Y11, Y9
	VMASKMOVPD (SI), Y11, Y10
	ACCUMULATE(Y0, Y1)
	VMASKMOVPD (SI)(R11*1), Y11, Y10
	ACCUMULATE(Y2, Y3)
	VMASKMOVPD (SI)(R11*2), Y11, Y10
	ACCUMULATE(Y4, Y5)
	VMASKMOVPD (SI)(R13*1), Y11, Y10
	ACCUMULATE(Y6, Y7)

store:
	STORE(Y0, Y1, (DI))
	STORE(Y2, Y3, (DI)(R9*1))
	STORE(Y4, Y5, (DI)(R9*2))
	STORE(Y6, Y7, (DI)(R12*1))
	ADDQ $16, DI
	LEAQ (R8)(R11*2), R8
	DECQ R10
	JNZ  pair
	VZEROUPPER
	RET
