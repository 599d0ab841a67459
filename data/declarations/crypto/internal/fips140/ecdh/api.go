package ecdh
func (priv *PrivateKey) Bytes() []byte
func (priv *PrivateKey) PublicKey() *PublicKey
func (pub *PublicKey) Bytes() []byte
type PrivateKey struct{pub PublicKey; d []byte}
type PublicKey struct{curve curveID; q []byte}
type curveID string
