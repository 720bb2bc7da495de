using System;
using System.Text.RegularExpressions;

namespace Refine.Specs;

[SpecFor(typeof(Capture))]
public static class CaptureSpec
{
    [Reflect, NoThrow]
    [return: NonNegative]
    public static int get_Index(Capture self) => throw null!;

    [Reflect, NoThrow]
    [return: NonNegative]
    public static int get_Length(Capture self) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == self.Length")]
    public static string get_Value(Capture self) => throw null!;
}
