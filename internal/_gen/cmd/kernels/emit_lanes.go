package main

import (
	"fmt"
	"log"
	"math/big"
	"slices"
	"strings"
)

// emitLanes prints each kernel as calls to package lanes. Inputs and outputs
// are below 2p; in between, values grow as far as their proven bounds allow.
func emitLanes(kernels []*kernel) string {
	var w strings.Builder
	most := 0
	for _, k := range kernels {
		if k.scalarOnly {
			continue
		}
		fmt.Fprintf(&w, "\n// %s is %s for J127, in each lane.\nfunc (t *scratch) %[1]s%[3]s {\n", k.name, k.formula, k.signature(true))
		order, uses := k.live()
		l := lanesFunction{w: &w, values: map[*node]laneValue{}}
		for _, n := range order {
			l.values[n] = l.emit(n)
			for _, a := range n.args {
				if uses[a]--; uses[a] == 0 {
					l.release(l.values[a])
				}
			}
		}
		for i, at := range k.params[0].places {
			x := l.values[k.results[i]]
			if x.slot < 0 {
				log.Fatal("a result is an input, which an aliased output could overwrite")
			}
			if x.max.Cmp(twoP) < 0 {
				fmt.Fprintf(&w, "%s = %s\n", goPlace(at), x.name[1:])
			} else {
				fmt.Fprintf(&w, "lanes.Reduce(%s, %s)\n", lanePlace(at), x.name)
			}
		}
		w.WriteString("}\n")
		most = max(most, len(l.taken))
	}
	return fmt.Sprintf("package j127\n\nimport \"example.com/hash2jac/internal/fields/lanes\"\n\n"+
		"// scratch holds the temporaries of a kernel.\ntype scratch [%d]lanes.Element\n%s", most, &w)
}

var twoP = up(p, 1)

// A laneValue is a pointer to a lanes.Element whose lanes are at most max.
type laneValue struct {
	name string
	slot int // -1 unless the value has a temporary of its own
	max  *big.Int
}

type lanesFunction struct {
	w      *strings.Builder
	values map[*node]laneValue
	slots
}

func lanePlace(at place) string {
	if at.field == "" {
		return at.param
	}
	return "&" + goPlace(at)
}

func laneConstant(c *big.Int) string {
	return fmt.Sprintf("{%#x, %#x, %#x}", limb(c, 0, limbBits), limb(c, 1, limbBits), limb(c, 2, limbBits))
}

func (l *lanesFunction) release(x laneValue) {
	if x.slot >= 0 {
		l.free(x.slot)
	}
}

// call returns the result of a function of package lanes.
func (l *lanesFunction) call(most *big.Int, function string, arguments ...string) laneValue {
	below(most, laneBits)
	slot := l.take()
	name := fmt.Sprintf("&t[%d]", slot)
	fmt.Fprintf(l.w, "lanes.%s(%s, %s)\n", function, name, strings.Join(arguments, ", "))
	return laneValue{name, slot, most}
}

func (l *lanesFunction) emit(n *node) laneValue {
	var a []laneValue
	for _, arg := range n.args {
		a = append(a, l.values[arg])
	}
	switch n.op {
	case opInput:
		return laneValue{lanePlace(n.place), -1, plus(twoP, integer(-1))}
	case opConstant:
		c := modP(up(n.value, laneBits))
		return l.call(c, "Fill", "&lanes.Limbs"+laneConstant(c))
	case opIsZero:
		return l.call(plus(twoP, integer(-1)), "Reduce", a[0].name)
	case opSelect:
		most := slices.MaxFunc([]*big.Int{a[1].max, a[2].max}, (*big.Int).Cmp)
		return l.call(most, "SelectZero", a[0].name, a[1].name, a[2].name)
	case opProduct:
		most := plus(p, down(times(a[0].max, a[1].max), laneBits))
		if a[0] == a[1] && a[0].max.BitLen() <= 129 {
			return l.call(most, "Squarings", a[0].name, "1")
		}
		return l.call(most, "Mul", a[0].name, a[1].name)
	}
	a, k := append(a, a[0]), append(slices.Clone(n.k), 0)
	if abs(k[0])+abs(k[1]) >= 1<<10 {
		log.Fatal("a limb of a sum could overflow")
	}
	positive, negative := extent([]term{{k: k[0], x: &value{bound: a[0].max}}, {k: k[1], x: &value{bound: a[1].max}}})
	lift := roundUp(negative, p)
	offset := ""
	if lift.Sign() > 0 {
		offset = ", Offset: lanes.Limbs" + laneConstant(lift)
	}
	return l.call(plus(positive, lift), "Combine", a[0].name, a[1].name, fmt.Sprintf("&lanes.Combination{X: %d, Y: %d%s}", k[0], k[1], offset))
}
