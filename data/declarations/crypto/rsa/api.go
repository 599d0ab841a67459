package rsa
import crypto "crypto"
import crypto_internal_fips140_rsa "crypto/internal/fips140/rsa"
import hash "hash"
import io "io"
import math_big "math/big"
const PSSSaltLengthAuto = 0
const PSSSaltLengthEqualsHash = -1
func (opts *PSSOptions) HashFunc() crypto.Hash
func (priv *PrivateKey) Decrypt(rand io.Reader, ciphertext []byte, opts crypto.DecrypterOpts) (plaintext []byte, err error)
func (priv *PrivateKey) Equal(x crypto.PrivateKey) bool
func (priv *PrivateKey) Precompute()
func (priv *PrivateKey) Public() crypto.PublicKey
func (priv *PrivateKey) Sign(rand io.Reader, digest []byte, opts crypto.SignerOpts) ([]byte, error)
func (priv *PrivateKey) Validate() error
func (pub *PublicKey) Equal(x crypto.PublicKey) bool
func (pub *PublicKey) Size() int
func DecryptOAEP(hash hash.Hash, random io.Reader, priv *PrivateKey, ciphertext []byte, label []byte) ([]byte, error)
func DecryptPKCS1v15(random io.Reader, priv *PrivateKey, ciphertext []byte) ([]byte, error)
func DecryptPKCS1v15SessionKey(random io.Reader, priv *PrivateKey, ciphertext []byte, key []byte) error
func EncryptOAEP(hash hash.Hash, random io.Reader, pub *PublicKey, msg []byte, label []byte) ([]byte, error)
func EncryptOAEPWithOptions(random io.Reader, pub *PublicKey, msg []byte, opts *OAEPOptions) ([]byte, error)
func EncryptPKCS1v15(random io.Reader, pub *PublicKey, msg []byte) ([]byte, error)
func GenerateKey(random io.Reader, bits int) (*PrivateKey, error)
func GenerateMultiPrimeKey(random io.Reader, nprimes int, bits int) (*PrivateKey, error)
func SignPKCS1v15(random io.Reader, priv *PrivateKey, hash crypto.Hash, hashed []byte) ([]byte, error)
func SignPSS(random io.Reader, priv *PrivateKey, hash crypto.Hash, digest []byte, opts *PSSOptions) ([]byte, error)
func VerifyPKCS1v15(pub *PublicKey, hash crypto.Hash, hashed []byte, sig []byte) error
func VerifyPSS(pub *PublicKey, hash crypto.Hash, digest []byte, sig []byte, opts *PSSOptions) error
type CRTValue struct{Exp *math_big.Int; Coeff *math_big.Int; R *math_big.Int}
type OAEPOptions struct{Hash crypto.Hash; MGFHash crypto.Hash; Label []byte}
type PKCS1v15DecryptOptions struct{SessionKeyLen int}
type PSSOptions struct{SaltLength int; Hash crypto.Hash}
type PrecomputedValues struct{Dp *math_big.Int; Dq *math_big.Int; Qinv *math_big.Int; CRTValues []CRTValue; fips *crypto_internal_fips140_rsa.PrivateKey}
type PrivateKey struct{PublicKey; D *math_big.Int; Primes []*math_big.Int; Precomputed PrecomputedValues}
type PublicKey struct{N *math_big.Int; E int}
var ErrDecryption error
var ErrMessageTooLong error
var ErrVerification error
