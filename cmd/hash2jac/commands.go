package main

import (
	"encoding/json"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"example.com/hash2jac/internal/quote"
	"example.com/hash2jac/internal/registry"
	"example.com/hash2jac/suites"
	"example.com/hash2jac/vectors"
)

var suitesCommand = command{
	name:    "suites",
	summary: "list the suite IDs",
	help: `
Prints one ID a line, the default first. An ID that ends in _RO_ is a random
oracle. One that ends in _NU_ is faster, but its output is not uniform.`,
	run: func(c *call) error {
		if err := c.parseFlags(); err != nil {
			return err
		}
		c.printf("%s\n", strings.Join(suites.IDs(), "\n"))
		return nil
	},
}

var mapCommand = command{
	name:      "map",
	arguments: "[-suite ID | -p P -f POLY] U...",
	summary:   "map each field element U to a point of the curve",
	help: `
Prints one line for each U: "x y" in 0x hex, or "infinity". U is written as -p
is, and must be less than p. A map alone is not a hash.

For BLS12-381's G2, U and each coordinate are "c0,c1", which is c0 + c1 i.
ristretto255 and decaf448 have no coordinates: a line is an element's encoding.

  hash2jac map 0 1 0x2a
  hash2jac map -p 83 -f 'x^6 + x + 3' 5
`,
	run: runMap,
}

func runMap(c *call) error {
	c.defineSuite()
	c.defineCurve()
	args, err := c.parse()
	if err != nil {
		return err
	}
	if len(args) == 0 {
		return usagef("no field element U to map")
	}
	inputs := make([][]*big.Int, len(args))
	for i, arg := range args {
		if inputs[i], err = c.element(arg); err != nil {
			return err
		}
	}
	target, err := c.target()
	if err != nil {
		return err
	}
	points := make([]registry.Value, len(inputs))
	for i, u := range inputs {
		if points[i], err = target.Map(u...); err != nil {
			return err
		}
	}
	for _, q := range points {
		switch {
		case q.Infinity != nil:
			c.printf("infinity\n")
		case q.X == nil:
			c.printf("%v\n", q.Bytes)
		default:
			c.printf("%v %v\n", q.X, q.Y)
		}
	}
	return nil
}

var curveCommand = command{
	name:      "curve",
	arguments: "-p P -f POLY [-json]",
	summary:   "explain which map a custom curve gets",
	help: `
Finds the map to a genus-2 curve, says why its method is cardan, trigonal or
search, and prints its parameters. From the output of -json, a program rebuilds
the map without searching again: unmarshal it into an h2c.Params.

  hash2jac curve -p '2^127 - 1' -f 'y^2 + (x^3 + 1)*y = x^2 + x'
`,
	run: runCurve,
}

func runCurve(c *call) error {
	c.defineCurve()
	asJSON := c.flags.Bool("json", false, "print the method and the parameters as JSON")
	if err := c.parseFlags(); err != nil {
		return err
	}
	curve, err := c.custom()
	if err != nil {
		return err
	}
	if *asJSON {
		return json.NewEncoder(c.out).Encode(curve.params)
	}
	if !curve.halfH.IsZero() {
		c.printf("The square is completed: below, y stands for your y + %s.\n", curve.halfH)
	}
	c.printf("%s\n", strings.TrimRight(curve.params.String(), "\n"))
	return nil
}

var vectorsCommand = command{
	name:      "vectors",
	arguments: "[-suite ID | -map NAME]",
	summary:   "write the known-answer file of a suite or a map",
	help: `
Computes a known-answer file and prints it. That of a suite is JSON, with the
stages u, Q and P for each of RFC 9380's five test messages.

  hash2jac vectors -suite J127_XOF:SHAKE128_CARDAN_RO_ > vectors.json
  hash2jac vectors -map icart
`,
	run: runVectors,
}

func runVectors(c *call) error {
	maps := strings.Join(vectors.Maps(), ", ")
	c.defineSuite()
	c.flags.String("map", "", "the `NAME` of a map or a chain of maps: "+maps)
	if err := c.parseFlags(); err != nil {
		return err
	}
	name := c.value("suite")
	if c.given("map") {
		if c.given("suite") {
			return usagef("give either -suite or -map")
		}
		if name = c.value("map"); !slices.Contains(vectors.Maps(), name) {
			return fmt.Errorf("unknown map %s; want one of %s", quote.Text(name), maps)
		}
	} else if _, err := registry.Lookup(name); err != nil {
		return err
	}
	data, err := vectors.Generate(name)
	if err == nil {
		c.printf("%s", data)
	}
	return err
}
