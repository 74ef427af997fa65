package gs127field

import (
	"testing"

	"github.com/stretchr/testify/require"
)

func TestModulus(t *testing.T) {
	require.Equal(t, "170141183460469231731687303715884105727", Field{}.Modulus().String())
}
