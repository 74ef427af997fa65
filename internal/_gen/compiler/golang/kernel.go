package golang

import (
	"fmt"
	"path"
	"reflect"
	"slices"
	"strings"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/_gen/arith"
	"example.com/hash2jac/internal/_gen/compiler/bounds"
	"example.com/hash2jac/internal/_gen/compiler/ifma"
	"example.com/hash2jac/internal/_gen/compiler/mulx"
	"example.com/hash2jac/internal/_gen/compiler/trace"
	"example.com/hash2jac/internal/_gen/compiler/words"
)

// Kernel adds the portable form of a program, which the two others fall back on. r is the
// program, lowered.
func (p *Package) Kernel(k *bounds.Program, r words.Routine) {
	p.Portable(r, fmt.Sprintf("is %s. Cost: %s.", k.Formula, k.Cost()), signature(k, p.singleType))
	for _, param := range k.Params {
		if param.Rows != nil {
			p.table(rows(k, param, ""), p.singleType(param), k, param, "{Lo: %#x, Hi: %#x}", 2, 64)
		}
	}
}

// Single adds the function that runs a program on one set of values, in MULX or in Go.
func (p *Package) Single(k *bounds.Program) {
	p.Assembly(k.Name+mulx.Suffix, signature(k, p.singleType))
	fmt.Fprintf(&p.front, `
		// %[1]s is %[2]s. Cost: %[3]s.
		func %[1]s(%[4]s) {
			if cpu.MULX {
				%[1]s%[5]s(%[6]s)
			} else {
				%[1]sGo(%[6]s)
			}
		}
		`, k.Name, k.Formula, k.Cost(), frontSignature(k, p.singleType), mulx.Suffix, arguments(k, ""))
}

// Lanes adds the function that runs a program in each lane. Without IFMA it takes the
// lanes apart and calls the portable form. That is slow, and no batch does it, but it
// lets every machine test the callers, and lets the taint check see them.
func (p *Package) Lanes(k *bounds.Program) {
	p.Assembly(k.Name+ifma.Suffix, signature(k, p.lanesType))
	var twin, results strings.Builder
	var pointers []string
	for i, param := range k.Params {
		if param.Rows != nil {
			p.table(rows(k, param, "Lane"), p.lanesType(param), k, param, "{%#x, %#x, %#x}", ifma.Limbs, ifma.LimbBits)
			pointers = append(pointers, fmt.Sprintf("&%s[%s]", rows(k, param, ""), param.Name))
			continue
		}
		one := param.Name + "Lane"
		pointers = append(pointers, "&"+one)
		fmt.Fprintf(&twin, "var %s %s\n", one, p.singleType(param))
		for _, at := range param.Places {
			single, all := one+strings.TrimPrefix(at.Path, param.Name), "&"+at.Path
			if at.Path == param.Name {
				all = param.Name
			}
			switch {
			case i == 0 && at.IsMask:
				fmt.Fprintf(&results, "%s.Set(i, %s)\n", at.Path, single)
			case i == 0:
				fmt.Fprintf(&results, "%s.SetLane(%s, i, %s)\n", p.field, all, single)
			case at.IsMask:
				fmt.Fprintf(&twin, "%s = %s.Get(i)\n", single, at.Path)
			default:
				fmt.Fprintf(&twin, "%s = %s.Lane(%s, i)\n", single, p.field, all)
			}
		}
	}
	fmt.Fprintf(&p.front, `
		// %[1]sLanes is %[2]s, in each lane.
		func %[1]sLanes(%[3]s) {
			if cpu.IFMA {
				%[1]s%[4]s(%[5]s)
				return
			}
			for i := range lanes.Count {
				%[6]s%[1]sGo(%[7]s)
				%[8]s}
		}
		`, k.Name, k.Formula, frontSignature(k, p.lanesType), ifma.Suffix, arguments(k, "Lane"),
		&twin, strings.Join(pointers, ", "), &results)
}

// rows names the table of a parameter, in one form.
func rows(k *bounds.Program, param trace.Param, form string) string {
	return k.Name + strings.ToUpper(param.Name[:1]) + param.Name[1:] + form + "Rows"
}

// table declares the rows of a parameter. Each element is printed by a format, from a
// number of limbs of some length.
func (p *Package) table(name, rowType string, k *bounds.Program, param trace.Param, format string, limbs, bits int) {
	fmt.Fprintf(&p.portable, "\nvar %s = [...]%s{\n", name, rowType)
	for _, row := range param.Rows {
		p.portable.WriteString("{\n")
		for _, x := range row {
			text := format
			for i := range limbs {
				text = strings.Replace(text, "%#x", fmt.Sprintf("%#x", arith.Limb(k.Held(x), i, bits)), 1)
			}
			p.portable.WriteString(text + ",\n")
		}
		p.portable.WriteString("},\n")
	}
	p.portable.WriteString("}\n")
}

// list joins what each parameter of k gives.
func list(k *bounds.Program, item func(trace.Param) string) string {
	var items []string
	for _, param := range k.Params {
		items = append(items, item(param))
	}
	return strings.Join(items, ", ")
}

func signature(k *bounds.Program, typeOf func(trace.Param) string) string {
	return list(k, func(param trace.Param) string { return param.Name + " *" + typeOf(param) })
}

// frontSignature is signature for callers, who name a row by its index.
func frontSignature(k *bounds.Program, typeOf func(trace.Param) string) string {
	return list(k, func(param trace.Param) string {
		if param.Rows != nil {
			return param.Name + " int"
		}
		return param.Name + " *" + typeOf(param)
	})
}

// arguments passes on the parameters of frontSignature.
func arguments(k *bounds.Program, form string) string {
	return list(k, func(param trace.Param) string {
		if param.Rows != nil {
			return fmt.Sprintf("&%s[%s]", rows(k, param, form), param.Name)
		}
		return param.Name
	})
}

func (p *Package) singleType(param trace.Param) string { return p.goType(param.Type, false) }

func (p *Package) lanesType(param trace.Param) string {
	if param.Rows != nil {
		return fmt.Sprintf("[%d]lanes.Limbs", param.Type.Len())
	}
	return p.goType(param.Type, true)
}

// goType spells a type of the formulas, with a real element for the symbol.
//
// Lanes are no field.Element, so they cannot instantiate a generic struct. They get an
// unnamed struct with the same fields. Another package that declares those fields
// then has the same type.
func (p *Package) goType(t reflect.Type, inLanes bool) string {
	name, _, _ := strings.Cut(t.Name(), "[")
	switch {
	case t.Kind() == reflect.Array && name == "":
		return fmt.Sprintf("[%d]%s", t.Len(), p.goType(t.Elem(), inLanes))
	case t == reflect.TypeFor[field.Mask]() && inLanes:
		return "lanes.Mask"
	case t == reflect.TypeFor[field.Mask]():
		return "ct.Mask"
	case t == reflect.TypeFor[trace.Symbol]() && inLanes:
		return "lanes.Element"
	case t == reflect.TypeFor[trace.Symbol]():
		return "Element"
	case name == "":
		return p.structType(t, inLanes)
	case !inLanes:
		p.imports[path.Base(t.PkgPath())] = t.PkgPath()
		return path.Base(t.PkgPath()) + "." + name + "[Element]"
	}
	if !p.types[name] {
		p.types[name] = true
		fmt.Fprintf(&p.front, "\n// %sLanes holds a %s.%[1]s in each lane.\ntype %[1]sLanes = %[3]s\n", name, path.Base(t.PkgPath()), p.structType(t, true))
	}
	return name + "Lanes"
}

func (p *Package) structType(t reflect.Type, inLanes bool) string {
	var names []string
	text := "struct{ "
	fields := slices.DeleteFunc(reflect.VisibleFields(t), func(f reflect.StructField) bool { return f.Anonymous })
	for i, f := range fields {
		// Neighbours of one type share it.
		if names = append(names, f.Name); i+1 == len(fields) || fields[i+1].Type != f.Type {
			text, names = text+strings.Join(names, ", ")+" "+p.goType(f.Type, inLanes)+"; ", nil
		}
	}
	return text + "}"
}
