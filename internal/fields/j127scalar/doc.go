// Package j127scalar implements J127's scalars: the integers modulo its prime order r.
package j127scalar

//go:generate go -C ../../_gen run ./cmd/montgomery -name j127scalar -p 3216446923255961607059602219425570482058571084793195263891010653451517688909
