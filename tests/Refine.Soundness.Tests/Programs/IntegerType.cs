namespace Refine.Soundness.Tests.Programs;

internal sealed record IntegerType(string Name, Int128 Min, Int128 Max)
{
    public static readonly IntegerType Int = new("int", int.MinValue, int.MaxValue);
    public static readonly IntegerType Long = new("long", long.MinValue, long.MaxValue);
    public static readonly IntegerType UInt = new("uint", 0, uint.MaxValue);
    public static readonly IntegerType ULong = new("ulong", 0, ulong.MaxValue);
    public static readonly IntegerType Byte = new("byte", 0, byte.MaxValue);
    public static readonly IntegerType Short = new("short", short.MinValue, short.MaxValue);

    public static readonly IntegerType[] Usual = [Int, Int, Int, Int, Int, Long, UInt, ULong, Byte, Short, new("sbyte", sbyte.MinValue, sbyte.MaxValue), new("ushort", 0, ushort.MaxValue)];

    /// <summary>Mostly small values, since they index arrays, and otherwise those near where some type wraps.</summary>
    public Int128 Draw(Random random) => Int128.Clamp(random.Next(10) switch
    {
        0 => random.Pick(Min, Max, Min + 1, Max - 1),
        1 => (random.Pick(1, -1) * (Int128.One << random.Pick(4, 7, 8, 15, 16, 30, 31, 32, 62, 63))) + random.Next(-1, 2),
        2 => random.Next(-300, 300),
        _ => random.Next(-3, 7),
    }, Min, Max);

    public string Literal(Int128 value) => FormattableString.Invariant($"{(this == Int ? "" : $"({Name})")}{(value < 0 ? "(" : "")}{value}{(value < 0 ? ")" : "")}");
}
