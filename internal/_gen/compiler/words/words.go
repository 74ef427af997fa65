// Package words lowers a planned kernel to instructions on 64-bit words, for primes
// of 127 bits. The instructions are those that every 64-bit processor has in some
// form, so an emitter only spells them: packages golang and mulx are two.
//
// The code has no branch but a loop over a public count, and every address is an
// argument or the frame plus a constant.
package words

// A Routine is a function whose parameters are pointers, or a public count.
type Routine struct {
	Name        string
	Params      []string
	Temporaries int // words in the frame
	Code        []Instruction
}

// A Kind says where a Word is.
type Kind int

// The kinds of Word.
const (
	Register   Kind = iota + 1 // number N, of as many as are needed
	Multiplier                 // the register from which MulWide takes one factor
	Immediate                  // Value
	Temporary                  // word N of the frame
	Argument                   // word N of what parameter Param points to
)

// A Word is an operand.
type Word struct {
	Kind  Kind
	N     int
	Value uint64
	Param int
	// An Argument also has its name in Go, and may have the type of a mask there.
	Path   string
	IsMask bool
}

// An Op is an operation on words. Only those that name the carry may change it, but
// for the logical ones and MulLow, which leave it undefined.
type Op int

// The operations. To is a register, unless Move stores one.
const (
	Move            Op = iota // To = From
	MulWide                   // High, To = the Multiplier times From, which is no Immediate
	MulLow                    // To = From × Factor, modulo 2^64
	Add                       // carry, To = To + From
	AddCarry                  // carry, To = To + From + carry
	Sub                       // carry, To = To - From, where the carry is a borrow
	SubBorrow                 // carry, To = To - From - carry
	TakeTopBit                // carry = the top bit of To, which is cleared
	TestZero                  // carry = whether From is 0
	MoveIfCarry               // To = From if the carry is set; From is no Immediate
	MoveUnlessCarry           // likewise, if it is not
	And                       // To &= From
	Or                        // To |= From
	Xor                       // To ^= From
	Negate                    // To = -To; the carry is undefined
	Repeat                    // runs the code up to End as often as parameter From.Param says
	End
)

// An Instruction is an Op with its operands.
type Instruction struct {
	Op             Op
	To, High, From Word
	Factor         uint32
}
