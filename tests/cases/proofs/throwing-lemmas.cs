// A lemma is never run, so nothing that would throw in it may teach its conclusion.
using System.Collections.Immutable;
using System.Numerics;
using Refine;

namespace Cases.Proofs.ThrowingLemmas;

public sealed record Pos([Positive] int Value);

public static class Lemmas
{
    [Lemma, Ensures("n.HasValue")]
    public static void Unwrap(int? n) { _ = n!.Value; } //~ REF002|REF014

    [Lemma, Ensures("n != null")]
    public static void UnwrapByCast(int? n) { _ = (int)n!; } //~ REF002|REF014

    [Lemma, Ensures("n <= int.MaxValue")]
    public static void Narrow(BigInteger n) { _ = (int)n; } //~ REF002|REF014

    [Lemma, Ensures("n >= 0")]
    public static void Unsigned(int n) { _ = checked((uint)n); } //~ REF002|REF014

    [Lemma, Ensures("n != int.MinValue")]
    public static void Quotient(int n) { _ = n / -1; } //~ REF002|REF014

    [Lemma, Ensures("n != int.MinValue")]
    public static void Absolute(int n) { _ = Math.Abs(n); } //~ REF002|REF014|REF006

    [Lemma, Ensures("s.Length > 0")]
    public static void Index(string s) { _ = s[0]; } //~ REF003|REF002|REF014

    [Lemma, Ensures("m.ContainsKey(k)")]
    public static void Key(ImmutableDictionary<int, int> m, int k) { _ = m[k]; } //~ REF006|REF003|REF002|REF014

    [Lemma, Ensures("n > 0")]
    public static void Build(int n) { _ = new Pos(n); } //~ REF001|REF002

    [Lemma, Verify(false), Ensures("n != 0")]
    public static void Unverified(int n) { _ = 1 / n; } //~ REF004|REF002|REF014

    [Lemma, Ensures("x == x")]
    public static void Same(double x) { } //~ REF002

    [Lemma, Requires("a == b"), Ensures("Sign(a) == Sign(b)")]
    public static void Zeros(double a, double b) { } //~ REF002

    [Reflect]
    public static bool Sign(double x) => 1 / x > 0;
}
