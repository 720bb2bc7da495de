using Refine;

namespace Cases.Data.MeasureWithUncheckedSubtraction;

public sealed record Code(bool Push, Code? Next);

[Verify]
public static class C
{
    [Reflect, NonNegative]
    public static int Needs(Code? c) => c is null ? 0 : c.Push ? Math.Max(0, Needs(c.Next) - 1) : checked(Needs(c.Next) + 1);

    public static void Run(Code? c, [Refine("v >= Needs(c)")] long depth)
    {
        if (c is { Push: true } && depth < long.MaxValue) Run(c.Next, depth + 1);
    }
}
