package vectors

// This file checks the file of a suite.

import (
	"slices"

	"example.com/hash2jac/internal/parse/rawjson"
	"example.com/hash2jac/internal/registry"
)

// A suiteVector is an entry of a suite's file. A stage that it leaves out is nil.
type suiteVector struct {
	msg      []byte
	u        []registry.Components
	q        []*registry.Value
	numbered [len(numberedKeys)]*registry.Value
	p        *registry.Value
}

// The CFRG writes Q under these keys, or as one point that is not in an array.
var numberedKeys = [...]string{"Q0", "Q1", "Q2", "Q3"}

func verifySuite(file object) (Report, error) {
	var r reader
	id := r.name(file.get("ciphersuite"))
	if r.err != nil {
		return Report{}, r.err
	}
	suite, err := registry.Lookup(id)
	if err != nil {
		return Report{}, err
	}
	dst := r.textOrHex(file, "dst", "dstHex")
	if r.err != nil {
		return Report{}, r.err
	}
	h, err := suite.NewHasher(dst)
	if err != nil {
		return Report{}, err
	}
	check := func(v suiteVector, c *comparison) error {
		computed, err := h.Trace(registry.Message{Head: v.msg})
		if err == nil {
			v.compare(c, computed)
		}
		return err
	}
	return eachVector(suite.ID, file.get("vectors"), []string{"u", "Q", "P"}, readSuiteVector, check)
}

func readSuiteVector(r *reader, o object) (v suiteVector, hasStage bool) {
	v.msg = r.textOrHex(o, "msg", "msgHex")
	v.u = readList(r, o.get("u"), maxStage, r.components)
	if q := o.get("Q"); q.Kind() == rawjson.Object {
		v.q = append(v.q, r.result(q))
	} else if v.q = readList(r, q, maxStage, r.result); slices.Contains(v.q, nil) {
		r.failAt(q, errEmptyValue)
	}
	for i, key := range numberedKeys {
		v.numbered[i] = r.result(o.get(key))
		hasStage = hasStage || v.numbered[i] != nil
	}
	v.p = r.result(o.get("P"))
	return v, hasStage || v.u != nil || v.q != nil || v.p != nil
}

func (v suiteVector) compare(c *comparison, computed registry.Entry) {
	if v.u != nil {
		c.begin("u")
		list(c, "u", v.u, computed.U, c.components)
	}
	if v.q != nil {
		c.begin("Q")
		list(c, "Q", v.q, computed.Q, c.value)
	}
	for i, q := range v.numbered {
		if q == nil {
			continue
		}
		c.begin("Q")
		if i < len(computed.Q) {
			c.value(numberedKeys[i], q, computed.Q[i])
		} else {
			c.differ(numberedKeys[i], "a point", absent)
		}
	}
	if v.p != nil {
		c.begin("P")
		computed.P.Bytes = computed.Encoding
		c.value("P", v.p, computed.P)
	}
}
