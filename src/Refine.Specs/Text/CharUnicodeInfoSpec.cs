using System;
using System.Globalization;

namespace Refine.Specs;

[SpecFor(typeof(CharUnicodeInfo))]
public static class CharUnicodeInfoSpec
{
    [Reflect, NoThrow]
    [return: Refine("0 <= (int)v && (int)v <= 29")]
    public static UnicodeCategory GetUnicodeCategory(char ch) => throw null!;
}
