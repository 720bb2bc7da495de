using System;
using System.IO;

namespace Refine.Specs;

[SpecFor(typeof(StringReader))]
public static class StringReaderSpec
{
    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static StringReader New(string s) => throw null!;
}
