// Well-typed terms evaluate to a value of their type, so the evaluator never meets the wrong case.
using System.Diagnostics;
using Refine;

namespace Cases.Data.TypedTerms;

public enum Kind { Number, Truth }

[Algebraic] public abstract record Term;
public sealed record Num(int Value) : Term;
public sealed record Flag(bool Value) : Term;
public sealed record Add([Refine("Terms.KindOf(v) == Kind.Number")] Term Left, [Refine("Terms.KindOf(v) == Kind.Number")] Term Right) : Term;
public sealed record IsZero([Refine("Terms.KindOf(v) == Kind.Number")] Term Operand) : Term;
public sealed record If([Refine("Terms.KindOf(v) == Kind.Truth")] Term Test, Term Then, [Refine("Terms.KindOf(v) == Terms.KindOf(Then)")] Term Else) : Term;

[Verify]
public static class Terms
{
    [Reflect]
    public static Kind KindOf(Term t) => t switch
    {
        Num or Add => Kind.Number,
        Flag or IsZero => Kind.Truth,
        If i => KindOf(i.Then),
    };

    [return: Refine("v is Num or Flag"), Refine("KindOf(v) == KindOf(t)")]
    public static Term Eval(Term t) => t switch
    {
        Num or Flag => t,
        Add a => (Eval(a.Left), Eval(a.Right)) switch { (Num x, Num y) => new Num(x.Value + y.Value) },
        IsZero z => Eval(z.Operand) is Num n ? new Flag(n.Value == 0) : throw new UnreachableException(),
        If i => Eval(i.Test) switch { Flag(true) => Eval(i.Then), Flag(false) => Eval(i.Else) },
    };

    public static int Number([Refine("KindOf(v) == Kind.Number")] Term t) => t switch
    {
        Num n => n.Value,
        Add a => Number(a.Left) + Number(a.Right),
        If i => Truth(i.Test) ? Number(i.Then) : Number(i.Else),
    };

    public static bool Truth([Refine("KindOf(v) == Kind.Truth")] Term t) => t switch
    {
        Flag f => f.Value,
        IsZero z => Number(z.Operand) == 0,
        If i => Truth(Truth(i.Test) ? i.Then : i.Else),
    };

    public static int Branch(If i) => Number(i.Then); //~ REF001

    public static Term Not([Refine("KindOf(v) == Kind.Truth")] Term t) => new If(t, new Flag(false), new Flag(true));

    public static Term Mixed([Refine("KindOf(v) == Kind.Truth")] Term t) => new If(t, new Num(0), new Flag(true)); //~ REF001|REF002

    public static Term Flip(If i) => i with { Then = i.Else, Else = i.Then };

    [return: Refine("KindOf(v) == KindOf(t)")]
    public static Term Fold(Term t) => t switch
    {
        If(Flag(true), var a, _) => Fold(a),
        If(Flag(false), _, var b) => Fold(b),
        If(var c, var a, var b) => new If(Fold(c), Fold(a), Fold(b)),
        Add(Num(0), var b) => Fold(b),
        Add(var a, var b) => new Add(Fold(a), Fold(b)),
        _ => t,
    };

    [return: Refine("KindOf(v) == KindOf(t)")]
    public static Term Unwrap(Term t) => t is IsZero z ? z.Operand : t; //~ REF002

    public static int Sample() => Number(new If(new IsZero(new Num(1)), new Num(2), new Add(new Num(3), new Num(4))));

    public static Term? TryAdd(Term a, Term b) => KindOf(a) == Kind.Number && KindOf(a) == KindOf(b) ? new Add(a, b) : null;
}
