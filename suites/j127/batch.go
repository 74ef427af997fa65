package j127

import (
	"fmt"
	"unsafe"

	"example.com/hash2jac/internal/fields"
	"example.com/hash2jac/internal/genus2/codec"
)

// ScalarMultBatch sets each of out to the same place in points times a scalar: the one element
// of scalars, or the one at that place. With AVX-512 IFMA it multiplies 32 at a time.
//
// out may be points. If the lengths do not match, or the two overlap in any other way, it
// returns an error and leaves out as it was.
func ScalarMultBatch(out []Point, scalars []Scalar, points []Point) error {
	if len(scalars) != 1 && len(scalars) != len(points) {
		return fmt.Errorf(name+": got %d scalars for %d points, want one for each or one for all", len(scalars), len(points))
	}
	if err := checkOutput(out, points, "points"); err != nil {
		return err
	}
	b := newBatch()
	defer b.Release()
	for first := 0; first < len(points); first += batchSize {
		n := min(batchSize, len(points)-first)
		for i := range n {
			b.Points[i] = points[first+i].p
			if len(scalars) > 1 {
				b.Scalars[i] = scalars[first+i].s.Bytes()
			} else if first == 0 {
				b.Scalars[i] = scalars[0].s.Bytes()
			}
		}
		b.Multiply(n)
		setPoints(out[first:first+n], b)
	}
	return nil
}

func setPoints(points []Point, b *batch) {
	for i := range points {
		points[i].p = b.Points[i]
	}
}

// checkOutput returns an error unless out is as long as in, and is either in itself or apart
// from it. Otherwise a result could overwrite an operand that has not been read.
func checkOutput[T Point | Scalar](out, in []T, kind string) error {
	if len(out) != len(in) {
		return fmt.Errorf(name+": the output has room for %d %s, want %d", len(out), kind, len(in))
	}
	if len(in) == 0 || &out[0] == &in[0] {
		return nil
	}
	address := func(x *T) uintptr { return uintptr(unsafe.Pointer(x)) }
	if last := len(in) - 1; address(&out[0]) <= address(&in[last]) && address(&in[0]) <= address(&out[last]) {
		return fmt.Errorf(name+": the output overlaps the %s, but starts at another place", kind)
	}
	return nil
}

// AppendBatch appends the encodings of points to b, and returns the result. The
// points share inversions, so each costs a fraction of [Point.Bytes].
func AppendBatch(b []byte, points []Point) []byte {
	return codec.AppendBatch(curve{}, b, len(points), func(i int) *class { return &points[i].p })
}

// DecodeBatch undoes [AppendBatch]: it sets each of points from the next [PointSize] bytes of b,
// with every check of [Point.SetBytes]. With AVX-512 IFMA it decodes 32 at a time.
//
// If the lengths do not match, it returns an error and leaves points as they were. If an
// encoding is refused, the error gives the index of the first such and the cause. The points
// before that index are then set, and the others are as they were.
func DecodeBatch(points []Point, b []byte) error {
	if len(b)%PointSize != 0 || len(b)/PointSize != len(points) {
		return fmt.Errorf(name+": got %d bytes for %d points, want %d for each", len(b), len(points), PointSize)
	}
	batch := newBatch()
	defer batch.Release()
	for first := 0; first < len(points); first += batchSize {
		end := min(first+batchSize, len(points))
		n, err := batch.Decode(b[first*PointSize : end*PointSize])
		setPoints(points[first:first+n], batch)
		if err != nil {
			return fmt.Errorf(name+": point %d: %w", first+n, err)
		}
	}
	return nil
}

// InvertBatch sets each of out to [Scalar.Invert] of the same place in scalars, so 0 gives 0.
// The scalars share inversions, and each costs about four multiplications.
//
// out may be scalars. If the lengths differ, or the two overlap in any other way, it returns an
// error and leaves out as it was.
func InvertBatch(out, scalars []Scalar) error {
	if err := checkOutput(out, scalars, "scalars"); err != nil {
		return err
	}
	var (
		inverses, scratch [128]scalar
		zero              scalar
		one               = reduceScalar([]byte{1})
	)
	for first := 0; first < len(scalars); first += len(inverses) {
		part := scalars[first:min(first+len(inverses), len(scalars))]
		// A 0 would wipe out all that share its inversion, so 1 stands in for it.
		for i := range part {
			inverses[i] = one.Select(part[i].s, part[i].s.IsZero())
		}
		fields.InvertAll(inverses[:len(part)], scratch[:])
		for i := range part {
			out[first+i].s = zero.Select(inverses[i], part[i].s.IsZero())
		}
	}
	return nil
}
