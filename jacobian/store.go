package jacobian

// This file keeps JSON and gob from dropping what has no exported field.

import "errors"

var (
	errStoreClass = errors.New("jacobian: a Class cannot be stored or read without its curve: " +
		"store Class.Bytes, and read them with Curve.FromBytes")
	errStoreCurve = errors.New("jacobian: a Curve cannot be stored or read as it is: " +
		"store its modulus and coefficients, and give them to NewCurve")
)

// MarshalJSON always fails, since it is for the reader to say which curve a
// class must be on. Store [Class.Bytes].
func (Class[E]) MarshalJSON() ([]byte, error) { return nil, errStoreClass }

// UnmarshalJSON always fails. Use [Curve.FromBytes].
func (*Class[E]) UnmarshalJSON([]byte) error { return errStoreClass }

// GobEncode always fails, as [Class.MarshalJSON] does.
func (Class[E]) GobEncode() ([]byte, error) { return nil, errStoreClass }

// MarshalJSON always fails. Store the arguments of [NewCurve].
func (Curve[E]) MarshalJSON() ([]byte, error) { return nil, errStoreCurve }

// UnmarshalJSON always fails. Use [NewCurve].
func (*Curve[E]) UnmarshalJSON([]byte) error { return errStoreCurve }

// GobEncode always fails, as [Curve.MarshalJSON] does.
func (Curve[E]) GobEncode() ([]byte, error) { return nil, errStoreCurve }
