package ecdsa
import crypto "crypto"
import crypto_ecdh "crypto/ecdh"
import crypto_elliptic "crypto/elliptic"
import io "io"
import math_big "math/big"
func (priv *PrivateKey) Bytes() ([]byte, error)
func (priv *PrivateKey) ECDH() (*crypto_ecdh.PrivateKey, error)
func (priv *PrivateKey) Equal(x crypto.PrivateKey) bool
func (priv *PrivateKey) Public() crypto.PublicKey
func (priv *PrivateKey) Sign(random io.Reader, digest []byte, opts crypto.SignerOpts) ([]byte, error)
func (pub *PublicKey) Bytes() ([]byte, error)
func (pub *PublicKey) ECDH() (*crypto_ecdh.PublicKey, error)
func (pub *PublicKey) Equal(x crypto.PublicKey) bool
func GenerateKey(c crypto_elliptic.Curve, r io.Reader) (*PrivateKey, error)
func ParseRawPrivateKey(curve crypto_elliptic.Curve, data []byte) (*PrivateKey, error)
func ParseUncompressedPublicKey(curve crypto_elliptic.Curve, data []byte) (*PublicKey, error)
func Sign(rand io.Reader, priv *PrivateKey, hash []byte) (r *math_big.Int, s *math_big.Int, err error)
func SignASN1(r io.Reader, priv *PrivateKey, hash []byte) ([]byte, error)
func Verify(pub *PublicKey, hash []byte, r *math_big.Int, s *math_big.Int) bool
func VerifyASN1(pub *PublicKey, hash []byte, sig []byte) bool
type PrivateKey struct{PublicKey; D *math_big.Int}
type PublicKey struct{crypto_elliptic.Curve; X *math_big.Int; Y *math_big.Int}
