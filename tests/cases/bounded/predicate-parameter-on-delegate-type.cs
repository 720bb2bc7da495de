using Refine;

namespace Cases.Bounded.PredicateParameterOnDelegateType;

[Predicate("pre(int x)")]
public delegate int Fn([Refine("pre(v)")] int x);

[Verify]
public static class C
{
    [return: With("pre", "x => x != 0")]
    public static Fn Inverse() => x => 100 / x;

    public static int Use() => Inverse()(4);

    public static int Misuse() => Inverse()(0); //~ REF001

    [return: With("pre", "x => x >= 0")]
    public static Fn Wider() => Inverse(); //~ REF001|REF002|REF009
}
