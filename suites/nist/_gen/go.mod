module example.com/hash2jac/suites/nist/_gen

go 1.26.0
