package pkix
import encoding_asn1 "encoding/asn1"
import math_big "math/big"
import time "time"
func (certList *CertificateList) HasExpired(now time.Time) bool
func (n *Name) FillFromRDNSequence(rdns *RDNSequence)
func (n Name) String() string
func (n Name) ToRDNSequence() (ret RDNSequence)
func (r RDNSequence) String() string
type AlgorithmIdentifier struct{Algorithm encoding_asn1.ObjectIdentifier; Parameters encoding_asn1.RawValue "asn1:\"optional\""}
type AttributeTypeAndValue struct{Type encoding_asn1.ObjectIdentifier; Value any}
type AttributeTypeAndValueSET struct{Type encoding_asn1.ObjectIdentifier; Value [][]AttributeTypeAndValue "asn1:\"set\""}
type CertificateList struct{TBSCertList TBSCertificateList; SignatureAlgorithm AlgorithmIdentifier; SignatureValue encoding_asn1.BitString}
type Extension struct{Id encoding_asn1.ObjectIdentifier; Critical bool "asn1:\"optional\""; Value []byte}
type Name struct{Country []string; Organization []string; OrganizationalUnit []string; Locality []string; Province []string; StreetAddress []string; PostalCode []string; SerialNumber string; CommonName string; Names []AttributeTypeAndValue; ExtraNames []AttributeTypeAndValue}
type RDNSequence []RelativeDistinguishedNameSET
type RelativeDistinguishedNameSET []AttributeTypeAndValue
type RevokedCertificate struct{SerialNumber *math_big.Int; RevocationTime time.Time; Extensions []Extension "asn1:\"optional\""}
type TBSCertificateList struct{Raw encoding_asn1.RawContent; Version int "asn1:\"optional,default:0\""; Signature AlgorithmIdentifier; Issuer RDNSequence; ThisUpdate time.Time; NextUpdate time.Time "asn1:\"optional\""; RevokedCertificates []RevokedCertificate "asn1:\"optional\""; Extensions []Extension "asn1:\"tag:0,optional,explicit\""}
