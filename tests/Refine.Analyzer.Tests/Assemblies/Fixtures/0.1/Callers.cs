// Each contract of Library.dll, kept and broken.
using Published;
using Refine;

[Verify]
public static class OfValues
{
    public static void Kept()
    {
        Values.Signs(1, 0, -1);
        Values.Ranges(5, 0.5);
        Values.Items([4], 0);
        Values.Aliases(8, "ab", "cd");
        Values.Several(10);
        Values.Span(2, 2);
    }

    public static void Positive() => Values.Signs(0, 0, 1); //~ REF001
    public static void NonNegative() => Values.Signs(1, -1, 1); //~ REF001
    public static void NonZero() => Values.Signs(1, 0, 0); //~ REF001
    public static void WholeRange() => Values.Ranges(6, 0.5); //~ REF001
    public static void RealRange() => Values.Ranges(5, 0.75); //~ REF001
    public static void NonEmpty() => Values.Items([], 0); //~ REF001
    public static void IndexOf() => Values.Items([4], 1); //~ REF001
    public static void AliasWithConstant() => Values.Aliases(6, "ab", "cd"); //~ REF001
    public static void AliasWithExpression() => Values.Aliases(8, "ab", "c"); //~ REF001
    public static void FirstOfSeveral() => Values.Several(11); //~ REF001
    public static void SecondOfSeveral() => Values.Several(7); //~ REF001
    public static void Requires() => Values.Span(3, 2); //~ REF001
    public static int Result() => 1 / Values.Next(0);
    public static int ResultMayBeZero() => 1 / Values.Next(-1); //~ REF004

    public static int Ensures()
    {
        Values.Size(out int size);
        return 1 / size;
    }
}

[Verify]
public static class OfObjects
{
    [return: NonNegative] public static int Invariant(Counter counter) => counter.Count;
    public static int Read(Counter counter) => 1 / counter.Step;
    public static void Store(Counter counter) => counter.Step = 0; //~ REF001|REF002

    public static void Old(Counter counter)
    {
        if (counter.Count != 2) return;
        counter.Down();
        counter.Down();
        counter.Down(); //~ REF001
    }

    public static int Writes(ISink sink)
    {
        int[] items = [1];
        sink.Look(items);
        sink.Flush();
        int before = 1 / items[0];
        sink.Fill(items);
        return before / items[0]; //~ REF004
    }

    public static int Keeps(ISink sink)
    {
        int[] items = [1];
        sink.Hold(items);
        sink.Flush();
        return 1 / items[0]; //~ REF004
    }
}

public abstract class Sink : ISink
{
    public void Look(int[] items) { }
    public void Fill(int[] items) { }
    public void Hold(int[] items) { }
    public void Flush() { }
    public int Pending() => -1; //~ REF002
}

[Verify]
public static class OfGenerics
{
    public static int Parametric() => 1 / Generic.First(1, 2);
    public static int Function() => Generic.Call(x => Math.Max(x, 8 / x));
    public static int FunctionShrinks() => Generic.Call(x => x - 1); //~ REF002
    [return: Positive] public static int Bound() => Generic.After(1);
    [return: Refine("v < 2")] public static int BoundBroken() => Generic.After(1); //~ REF001|REF002
    public static void With() => Proofs.Sorted(new Cons<int>(1, new Cons<int>(2, new Nil<int>())));
    public static void WithBroken() => Proofs.Sorted(new Cons<int>(2, new Cons<int>(1, new Nil<int>()))); //~ REF001
    public static int Cases(Seq<int> items) => items switch { Nil<int> => 0, Cons<int> => 1, _ => throw new System.Diagnostics.UnreachableException() };
}

public sealed record ThirdCase<T> : Seq<T>; //~ REF009

public static class OfProofs
{
    [Terminates] public static int Terminates() => Proofs.Ends(1) + Proofs.Falls(1);

    public static void Lemma([Positive] int n)
    {
        Proof.Apply(() => Proofs.SumIsLarge(n));
        Proof.Assert(Proofs.Sum(n) > 0);
    }

    public static void WithoutLemma([Positive] int n) => Proof.Assert(Proofs.Sum(n) > 0); //~ REF013
}

[Verify]
public static class OfSpecifications
{
    public static int Kept() => 1 / Vendor.Channel(7);
    public static int Broken() => Vendor.Channel(8); //~ REF006

    public static int Throws(int number)
    {
        try { return Vendor.Channel(number); }
        catch (ArgumentOutOfRangeException) { return 0; }
    }

    public static int ThrowsIf(int value)
    {
        Vendor.RejectZero(value);
        return 1 / value;
    }

    public static int NoThrow()
    {
        int idle = 1;
        try
        {
            idle = 0;
            Vendor.Version();
            idle = 1;
        }
        catch (Exception) { }
        return 1 / idle;
    }
}
