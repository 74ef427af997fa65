// Package fr127 implements J127's scalars: the integers modulo its prime order r.
package fr127

//go:generate go run -C ../mont/_gen . -dir ../../fr127 -p 3216446923255961607059602219425570482058571084793195263891010653451517688909
