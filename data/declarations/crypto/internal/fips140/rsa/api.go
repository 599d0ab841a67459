package rsa
import crypto_internal_fips140_bigmod "crypto/internal/fips140/bigmod"
func (priv *PrivateKey) Export() (N []byte, e int, d []byte, P []byte, Q []byte, dP []byte, dQ []byte, qInv []byte)
func (priv *PrivateKey) PublicKey() *PublicKey
func (pub *PublicKey) Size() int
type PrivateKey struct{pub PublicKey; d *crypto_internal_fips140_bigmod.Nat; p *crypto_internal_fips140_bigmod.Modulus; q *crypto_internal_fips140_bigmod.Modulus; dP []byte; dQ []byte; qInv *crypto_internal_fips140_bigmod.Nat; fipsApproved bool}
type PublicKey struct{N *crypto_internal_fips140_bigmod.Modulus; E int}
