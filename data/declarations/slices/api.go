package slices
import cmp "cmp"
import iter "iter"
func All[Slice ~[]E, E any](s Slice) iter.Seq2[int, E]
func AppendSeq[Slice ~[]E, E any](s Slice, seq iter.Seq[E]) Slice
func Backward[Slice ~[]E, E any](s Slice) iter.Seq2[int, E]
func BinarySearchFunc[S ~[]E, E, T any](x S, target T, cmp func(E, T) int) (int, bool)
func BinarySearch[S ~[]E, E cmp.Ordered](x S, target E) (int, bool)
func Chunk[Slice ~[]E, E any](s Slice, n int) iter.Seq[Slice]
func Clip[S ~[]E, E any](s S) S
func Clone[S ~[]E, E any](s S) S
func Collect[E any](seq iter.Seq[E]) []E
func CompactFunc[S ~[]E, E any](s S, eq func(E, E) bool) S
func Compact[S ~[]E, E comparable](s S) S
func CompareFunc[S1 ~[]E1, S2 ~[]E2, E1, E2 any](s1 S1, s2 S2, cmp func(E1, E2) int) int
func Compare[S ~[]E, E cmp.Ordered](s1 S, s2 S) int
func Concat[S ~[]E, E any](slices ...S) S
func ContainsFunc[S ~[]E, E any](s S, f func(E) bool) bool
func Contains[S ~[]E, E comparable](s S, v E) bool
func DeleteFunc[S ~[]E, E any](s S, del func(E) bool) S
func Delete[S ~[]E, E any](s S, i int, j int) S
func EqualFunc[S1 ~[]E1, S2 ~[]E2, E1, E2 any](s1 S1, s2 S2, eq func(E1, E2) bool) bool
func Equal[S ~[]E, E comparable](s1 S, s2 S) bool
func Grow[S ~[]E, E any](s S, n int) S
func IndexFunc[S ~[]E, E any](s S, f func(E) bool) int
func Index[S ~[]E, E comparable](s S, v E) int
func Insert[S ~[]E, E any](s S, i int, v ...E) S
func IsSortedFunc[S ~[]E, E any](x S, cmp func(a E, b E) int) bool
func IsSorted[S ~[]E, E cmp.Ordered](x S) bool
func MaxFunc[S ~[]E, E any](x S, cmp func(a E, b E) int) E
func Max[S ~[]E, E cmp.Ordered](x S) E
func MinFunc[S ~[]E, E any](x S, cmp func(a E, b E) int) E
func Min[S ~[]E, E cmp.Ordered](x S) E
func Repeat[S ~[]E, E any](x S, count int) S
func Replace[S ~[]E, E any](s S, i int, j int, v ...E) S
func Reverse[S ~[]E, E any](s S)
func SortFunc[S ~[]E, E any](x S, cmp func(a E, b E) int)
func SortStableFunc[S ~[]E, E any](x S, cmp func(a E, b E) int)
func Sort[S ~[]E, E cmp.Ordered](x S)
func SortedFunc[E any](seq iter.Seq[E], cmp func(E, E) int) []E
func SortedStableFunc[E any](seq iter.Seq[E], cmp func(E, E) int) []E
func Sorted[E cmp.Ordered](seq iter.Seq[E]) []E
func Values[Slice ~[]E, E any](s Slice) iter.Seq[E]
