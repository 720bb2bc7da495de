using Refine;

namespace Cases.Bounded.WithOnRecordStruct;

[Predicate("ok(T x)")]
public readonly record struct Valid<T>([Refine("ok(v)")] T Value);

[Verify]
public static class C
{
    [return: With("ok", "x => x > 0")]
    public static Valid<int> Parse(int raw) => raw > 0 ? new(raw) : throw new ArgumentException("raw");

    public static int Use(int raw) => 100 / Parse(raw).Value;

    public static int Read([With("ok", "x => x > 0")] Valid<int> n) => 100 / n.Value;
}
