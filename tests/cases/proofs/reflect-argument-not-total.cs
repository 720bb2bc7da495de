using Refine;

namespace Cases.Proofs.ReflectArgumentNotTotal;

public static class C
{
    [Reflect] public static int At([Reflect] Func<int, int> f, int x) => f(x);

    public static int Endless() => At(x => { while (true) { } }, 0); //~ REF011|REF014

    public static int Throwing() => At(x => throw new InvalidOperationException(), 0); //~ REF014

    [Lemma, Ensures("n != n")]
    public static void Use([Reflect, Ensures("x => x != x")] Func<int, int> f, int n) { _ = f(n); }

    [Lemma, Ensures("n != n")]
    public static void Absurd(int n) { Use(x => throw new InvalidOperationException(), n); } //~ REF014|REF002|REF001
}
