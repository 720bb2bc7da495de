using System;
using System.IO;

namespace Refine.Specs;

[SpecFor(typeof(StringWriter))]
public static class StringWriterSpec
{
    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static StringWriter New() => throw null!;

    [NoThrow]
    public static string ToString(StringWriter self) => throw null!;
}
