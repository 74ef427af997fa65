package elliptic

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/testutil/reference"
)

type xy struct{ X, Y string }

type suiteFile struct {
	Ciphersuite, DST string
	Vectors          []struct {
		Msg       string
		U         []string
		Q, Q0, Q1 *xy
		P         xy
	}
}

func hexOf[E field.Element[E]](f field.Field[E], x E) string {
	b, err := f.Encode(x)
	if err != nil {
		panic(err)
	}
	return fmt.Sprintf("%#x", b)
}

// checkFile checks each stage that the file has: u, Q and P.
func checkFile[E field.Element[E], P Point[P]](t *testing.T, m *Method[E, P], file suiteFile) {
	count := NonUniformElements
	if strings.HasSuffix(file.Ciphersuite, "_RO_") {
		count = RandomOracleElements
	}
	h, err := m.NewHasher([]byte(file.DST), count)
	require.NoError(t, err)
	require.Len(t, file.Vectors, 5)
	for _, v := range file.Vectors {
		tag, n, err := h.Expansion()
		require.NoError(t, err)
		uniform := make([]byte, n)
		require.NoError(t, tag.Expand(uniform, []byte(v.Msg)))
		u := m.Elements(uniform)
		require.Len(t, u, len(v.U))
		for i, q := range m.Map(u...) {
			require.Equal(t, v.U[i], hexOf(m.Field, u[i]))
			if want := [][]*xy{NonUniformElements: {v.Q}, RandomOracleElements: {v.Q0, v.Q1}}[count][i]; want != nil {
				require.Equal(t, *want, xy{hexOf(m.Field, q.X), hexOf(m.Field, q.Y)})
			}
		}
		p, err := h.Hash([]byte(v.Msg))
		require.NoError(t, err)
		require.Equal(t, "04"+v.P.X[2:]+v.P.Y[2:], fmt.Sprintf("%x", p.Bytes()))
	}
}

func checkFiles[E field.Element[E], P Point[P]](t *testing.T, m *Method[E, P], paths []string) {
	require.Len(t, paths, 2)
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) { checkFile(t, m, reference.Load[suiteFile](t, path)) })
	}
}

func TestRFC9380Vectors(t *testing.T) {
	checkFiles(t, P256SSWU(), reference.Files(t, "P256_*.json"))
	checkFiles(t, P384SSWU(), reference.Files(t, "P384_*.json"))
	checkFiles(t, P521SSWU(), reference.Files(t, "P521_*.json"))
}

// The files in testdata come from an independent implementation.
func TestIcartVectors(t *testing.T) {
	paths, err := filepath.Glob(filepath.Join("testdata", "P384_*.json"))
	require.NoError(t, err)
	checkFiles(t, P384Icart(), paths)
}

// checkSum takes Sum through the cases that no known message reaches.
func checkSum[E field.Element[E], P interface {
	Point[P]
	Double(p P) P
}](t *testing.T, m *Method[E, P]) {
	sum := func(first Affine[E], rest ...Affine[E]) []byte {
		p, err := m.Sum(first, rest...)
		require.NoError(t, err)
		return p.Bytes()
	}
	// Both maps are odd functions.
	images := m.Map(field.Int(m.Field, 5), field.Int(m.Field, -5))
	q, opposite, identity := images[0], images[1], images[0]
	identity.Identity = ct.True
	p, err := m.identity().SetBytes(sum(q))
	require.NoError(t, err)

	require.Equal(t, []byte{0}, sum(identity))
	require.Equal(t, []byte{0}, sum(identity, identity))
	require.Equal(t, []byte{0}, sum(q, opposite))
	require.Equal(t, p.Bytes(), sum(q, identity))
	require.Equal(t, p.Bytes(), sum(identity, q))
	require.Equal(t, p.Double(p).Bytes(), sum(q, q))

	off := Affine[E]{X: q.Y, Y: q.X}
	_, err = m.Sum(off)
	require.ErrorContains(t, err, "left the curve")
	_, err = m.Sum(q, off)
	require.ErrorContains(t, err, "left the curve")
}

func TestSum(t *testing.T) {
	checkSum(t, P256SSWU())
	checkSum(t, P384SSWU())
	checkSum(t, P384Icart())
	checkSum(t, P521SSWU())
}

func TestIcartOfZero(t *testing.T) {
	p, err := P384Icart().point(make([]byte, 72))
	require.NoError(t, err)
	require.Equal(t, []byte{0}, p.Bytes())
}
