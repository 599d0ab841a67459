package ecdh
import crypto "crypto"
import crypto_internal_boring "crypto/internal/boring"
import crypto_internal_fips140_ecdh "crypto/internal/fips140/ecdh"
import io "io"
func (k *PrivateKey) Bytes() []byte
func (k *PrivateKey) Curve() Curve
func (k *PrivateKey) ECDH(remote *PublicKey) ([]byte, error)
func (k *PrivateKey) Equal(x crypto.PrivateKey) bool
func (k *PrivateKey) Public() crypto.PublicKey
func (k *PrivateKey) PublicKey() *PublicKey
func (k *PublicKey) Bytes() []byte
func (k *PublicKey) Curve() Curve
func (k *PublicKey) Equal(x crypto.PublicKey) bool
func P256() Curve
func P384() Curve
func P521() Curve
func X25519() Curve
type Curve interface{GenerateKey(rand io.Reader) (*PrivateKey, error); NewPrivateKey(key []byte) (*PrivateKey, error); NewPublicKey(key []byte) (*PublicKey, error); ecdh(local *PrivateKey, remote *PublicKey) ([]byte, error)}
type KeyExchanger interface{Curve() Curve; ECDH(*PublicKey) ([]byte, error); PublicKey() *PublicKey}
type PrivateKey struct{curve Curve; privateKey []byte; publicKey *PublicKey; boring *crypto_internal_boring.PrivateKeyECDH; fips *crypto_internal_fips140_ecdh.PrivateKey}
type PublicKey struct{curve Curve; publicKey []byte; boring *crypto_internal_boring.PublicKeyECDH; fips *crypto_internal_fips140_ecdh.PublicKey}
