// Hash2jac hashes messages to genus-2 Jacobians and to elliptic curves.
//
// Usage:
//
//	hash2jac suites
//	hash2jac hash  [-suite ID | -p P -f POLY [-cofactor H]] -dst DST [-json] [MESSAGE...]
//	hash2jac map   [-suite ID | -p P -f POLY] U...
//	hash2jac curve -p P -f POLY [-json]
//	hash2jac vectors [-suite ID | -map NAME]
//	hash2jac verify FILE...
//
// "hash2jac COMMAND -h" explains each. The exit status is 0 on success, 2 for a
// wrong command line, and 1 for any other failure.
package main

import (
	"bufio"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"regexp"
	"slices"
	"strings"
)

func main() {
	os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// A command is one of the words that may follow "hash2jac".
type command struct {
	name, arguments, summary string
	help                     string
	// run defines its flags on c.flags, and then calls c.parse.
	run func(c *call) error
}

var commands = []command{suitesCommand, hashCommand, mapCommand, curveCommand, vectorsCommand, verifyCommand}

// A call is one run of a command.
type call struct {
	flags *flag.FlagSet
	args  []string
	in    io.Reader
	// out keeps its first write error, and run reports it.
	out    *bufio.Writer
	errOut io.Writer
}

// A usageError is a fault in the shape of the command line.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// run is main, and returns the exit status.
func run(args []string, in io.Reader, out, errOut io.Writer) int {
	c := &call{in: in, out: bufio.NewWriter(out), errOut: errOut}
	name, err := c.dispatch(args)
	if flushErr := c.out.Flush(); flushErr != nil {
		err = fmt.Errorf("the output is incomplete: %w", flushErr)
	}
	if err == nil {
		return 0
	}
	c.warn(cause(err))
	if _, ok := errors.AsType[usageError](err); ok {
		_, _ = fmt.Fprintf(errOut, "Run %q for help.\n", name+" -h")
		return 2
	}
	return 1
}

// dispatch runs a command line, and returns the words that name its command.
func (c *call) dispatch(args []string) (name string, err error) {
	name = "hash2jac"
	if len(args) == 0 {
		return name, usagef("no command; want one of %s", commandNames())
	}
	if slices.Contains([]string{"help", "-h", "--h", "-help", "--help"}, args[0]) {
		if len(args) == 1 {
			c.overview()
			return name, nil
		}
		args = []string{args[1], "-h"}
	}
	i := slices.IndexFunc(commands, func(cmd command) bool { return cmd.name == args[0] })
	if i < 0 {
		return name, usagef("unknown command %.40q; want one of %s", args[0], commandNames())
	}
	cmd := commands[i]
	name += " " + cmd.name
	c.flags, c.args = flag.NewFlagSet(name, flag.ContinueOnError), args[1:]
	c.flags.SetOutput(io.Discard)
	if err = cmd.run(c); !errors.Is(err, flag.ErrHelp) {
		return name, err
	}
	c.printf("Usage: %s\n%s\n", strings.TrimSpace(name+" "+cmd.arguments), cmd.help)
	c.flags.SetOutput(c.out)
	c.flags.PrintDefaults()
	return name, nil
}

func commandNames() string {
	var names []string
	for _, cmd := range commands {
		names = append(names, cmd.name)
	}
	return strings.Join(names, ", ")
}

func (c *call) overview() {
	c.printf("hash2jac hashes messages to genus-2 Jacobians and to elliptic curves.\n\nUsage:\n")
	for _, cmd := range commands {
		c.printf("  hash2jac %s\n      %s\n", strings.TrimSpace(cmd.name+" "+cmd.arguments), cmd.summary)
	}
	c.printf("\nTry \"hash2jac hash -dst demo hello\". \"hash2jac COMMAND -h\" tells more.\n")
}

// parse reads the flags, and returns the arguments after them.
func (c *call) parse() ([]string, error) {
	if err := c.flags.Parse(c.args); errors.Is(err, flag.ErrHelp) {
		return nil, err
	} else if err != nil {
		return nil, usageError{err}
	}
	rest := c.flags.Args()
	if n := len(c.args) - len(rest); n > 0 && c.args[n-1] == "--" {
		return rest, nil
	}
	if c.given("p") && len(rest) > 0 && (rest[0] == "-" || strings.IndexAny(rest[0], "+*/^=") == 0) {
		return nil, usagef("%.40q may be the rest of -p or -f: quote a value that has spaces, or put \"--\" before the arguments", rest[0])
	}
	// Package flag stops at the first argument, so a later flag would be hashed.
	for _, arg := range rest {
		name, _, _ := strings.Cut(strings.TrimLeft(arg, "-"), "=")
		if strings.HasPrefix(arg, "-") && (arg == "--" || name == "h" || name == "help" || c.flags.Lookup(name) != nil) {
			return nil, usagef("%.40q follows an argument: put flags first, and \"--\" before the arguments to take them as they are", arg)
		}
	}
	return rest, nil
}

// parseFlags is parse for a command without arguments.
func (c *call) parseFlags() error {
	rest, err := c.parse()
	if len(rest) > 0 {
		return usagef("unexpected argument %.40q; quote a value that has spaces", rest[0])
	}
	return err
}

// given reports whether a flag is on the command line, be it empty.
func (c *call) given(name string) (found bool) {
	c.flags.Visit(func(f *flag.Flag) { found = found || f.Name == name })
	return found
}

func (c *call) printf(format string, args ...any) { _, _ = fmt.Fprintf(c.out, format, args...) }

// warn writes a line to standard error. If that fails, nobody is left to tell.
func (c *call) warn(line string) { _, _ = fmt.Fprintf(c.errOut, "hash2jac: %s\n", line) }

var packagePrefix = regexp.MustCompile(`(^|: )(?:(?:hash2jac|field|h2c|jacobian|j127|gs127|nist|vectors): )+`)

// cause returns the text of err without the names of the library's packages.
func cause(err error) string { return packagePrefix.ReplaceAllString(err.Error(), "$1") }
