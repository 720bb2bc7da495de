using System;

namespace Refine.Specs;

[SpecFor(typeof(Guid))]
public static class GuidSpec
{
    [NoThrow, Throws(typeof(ArgumentException))]
    public static Guid New([Refine("v.Length == 16")] byte[] b) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException))]
    public static Guid New([Refine("v.Length == 16")] ReadOnlySpan<byte> b) => throw null!;

    [NoThrow]
    public static Guid NewGuid() => throw null!;

    [NoThrow]
    [return: Refine("v.Length == 36")]
    public static string ToString(Guid self) => throw null!;

    [return: Refine("v.Length >= 32")]
    [return: Refine("Implies(format != null && format.Length == 1, v.Length == (format[0] is 'N' or 'n' ? 32 : format[0] is 'D' or 'd' ? 36 : format[0] is 'X' or 'x' ? 68 : 38))")]
    public static string ToString(Guid self, string format) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Length == 16")]
    public static byte[] ToByteArray(Guid self) => throw null!;

    [NoThrow]
    public static bool TryParse(string input, out Guid result) => throw null!;

    [NoThrow]
    public static bool op_Equality(Guid a, Guid b) => throw null!;

    [NoThrow]
    public static bool op_Inequality(Guid a, Guid b) => throw null!;
}
