using System;
using System.IO;

namespace Refine.Specs;

[SpecFor(typeof(IOException))]
public static class IOExceptionSpec
{
    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static IOException New() => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static IOException New(string message) => throw null!;
}
