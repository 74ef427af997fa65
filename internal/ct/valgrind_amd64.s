//go:build valgrind

#include "textflag.h"

// func request(code uintptr, addr unsafe.Pointer, arg2, arg3 uintptr) uintptr
//
// Valgrind recognizes four rotations of DI that cancel, followed by an exchange
// of BX with itself. It reads six words at AX and answers in DX.
TEXT ·request(SB), NOSPLIT, $48-40
	MOVQ  code+0(FP), AX
	MOVQ  AX, 0(SP)
	MOVQ  addr+8(FP), AX
	MOVQ  AX, 8(SP)
	MOVQ  arg2+16(FP), AX
	MOVQ  AX, 16(SP)
	MOVQ  arg3+24(FP), AX
	MOVQ  AX, 24(SP)
	MOVQ  $0, 32(SP)
	MOVQ  $0, 40(SP)
	MOVQ  SP, AX
	XORL  DX, DX
	ROLQ  $3, DI
	ROLQ  $13, DI
	ROLQ  $61, DI
	ROLQ  $51, DI
	XCHGQ BX, BX
	MOVQ  DX, ret+32(FP)
	RET
