using System;

namespace Refine.Specs;

// These have the signatures of instance members once 'self' is counted, so C# needs them in a class of their own.
[SpecFor(typeof(string))]
public static class StringStaticSpec
{
    [Reflect, NoThrow]
    [return: Refine("v == (a == b)")]
    public static bool Equals(string a, string b) => throw null!;

    [Reflect]
    [return: Refine("Implies(comparisonType == StringComparison.Ordinal, v == (a == b))")]
    public static bool Equals(string a, string b, StringComparison comparisonType) => throw null!;
}
