using System;

namespace Refine.Specs;

[SpecFor(typeof(Math))]
public static partial class MathSpec
{
    [Reflect, NoThrow]
    [return: Refine("v == (val1 <= val2 ? val1 : val2)")]
    public static byte Min(byte val1, byte val2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (val1 >= val2 ? val1 : val2)")]
    public static byte Max(byte val1, byte val2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (val1 <= val2 ? val1 : val2)")]
    public static sbyte Min(sbyte val1, sbyte val2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (val1 >= val2 ? val1 : val2)")]
    public static sbyte Max(sbyte val1, sbyte val2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (val1 <= val2 ? val1 : val2)")]
    public static short Min(short val1, short val2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (val1 >= val2 ? val1 : val2)")]
    public static short Max(short val1, short val2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (val1 <= val2 ? val1 : val2)")]
    public static ushort Min(ushort val1, ushort val2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (val1 >= val2 ? val1 : val2)")]
    public static ushort Max(ushort val1, ushort val2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (val1 <= val2 ? val1 : val2)")]
    public static int Min(int val1, int val2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (val1 >= val2 ? val1 : val2)")]
    public static int Max(int val1, int val2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (val1 <= val2 ? val1 : val2)")]
    public static uint Min(uint val1, uint val2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (val1 >= val2 ? val1 : val2)")]
    public static uint Max(uint val1, uint val2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (val1 <= val2 ? val1 : val2)")]
    public static long Min(long val1, long val2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (val1 >= val2 ? val1 : val2)")]
    public static long Max(long val1, long val2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (val1 <= val2 ? val1 : val2)")]
    public static ulong Min(ulong val1, ulong val2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (val1 >= val2 ? val1 : val2)")]
    public static ulong Max(ulong val1, ulong val2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (val1 <= val2 ? val1 : val2)")]
    public static decimal Min(decimal val1, decimal val2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (val1 >= val2 ? val1 : val2)")]
    public static decimal Max(decimal val1, decimal val2) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentException))]
    [return: Refine("v == (value < min ? min : value > max ? max : value)")]
    public static byte Clamp(byte value, byte min, [Refine("v >= min")] byte max) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentException))]
    [return: Refine("v == (value < min ? min : value > max ? max : value)")]
    public static sbyte Clamp(sbyte value, sbyte min, [Refine("v >= min")] sbyte max) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentException))]
    [return: Refine("v == (value < min ? min : value > max ? max : value)")]
    public static short Clamp(short value, short min, [Refine("v >= min")] short max) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentException))]
    [return: Refine("v == (value < min ? min : value > max ? max : value)")]
    public static ushort Clamp(ushort value, ushort min, [Refine("v >= min")] ushort max) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentException))]
    [return: Refine("v == (value < min ? min : value > max ? max : value)")]
    public static int Clamp(int value, int min, [Refine("v >= min")] int max) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentException))]
    [return: Refine("v == (value < min ? min : value > max ? max : value)")]
    public static uint Clamp(uint value, uint min, [Refine("v >= min")] uint max) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentException))]
    [return: Refine("v == (value < min ? min : value > max ? max : value)")]
    public static long Clamp(long value, long min, [Refine("v >= min")] long max) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentException))]
    [return: Refine("v == (value < min ? min : value > max ? max : value)")]
    public static ulong Clamp(ulong value, ulong min, [Refine("v >= min")] ulong max) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentException))]
    [return: Refine("v == (value < min ? min : value > max ? max : value)")]
    public static decimal Clamp(decimal value, decimal min, [Refine("v >= min")] decimal max) => throw null!;

    [Reflect, NoThrow, Throws(typeof(OverflowException))]
    [return: Refine("v == (value < 0 ? -value : value)")]
    public static sbyte Abs([Refine("v != sbyte.MinValue")] sbyte value) => throw null!;

    [Reflect, NoThrow, Throws(typeof(OverflowException))]
    [return: Refine("v == (value < 0 ? -value : value)")]
    public static short Abs([Refine("v != short.MinValue")] short value) => throw null!;

    [Reflect, NoThrow, Throws(typeof(OverflowException))]
    [return: Refine("v == (value < 0 ? -value : value)")]
    public static int Abs([Refine("v != int.MinValue")] int value) => throw null!;

    [Reflect, NoThrow, Throws(typeof(OverflowException))]
    [return: Refine("v == (value < 0 ? -value : value)")]
    public static long Abs([Refine("v != long.MinValue")] long value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (value < 0 ? -value : value)")]
    public static decimal Abs(decimal value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (value < 0 ? -1 : value > 0 ? 1 : 0)")]
    public static int Sign(sbyte value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (value < 0 ? -1 : value > 0 ? 1 : 0)")]
    public static int Sign(short value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (value < 0 ? -1 : value > 0 ? 1 : 0)")]
    public static int Sign(int value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (value < 0 ? -1 : value > 0 ? 1 : 0)")]
    public static int Sign(long value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (value < 0 ? -1 : value > 0 ? 1 : 0)")]
    public static int Sign(decimal value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == a * b")]
    public static long BigMul(int a, int b) => throw null!;

    [Throws(typeof(DivideByZeroException))]
    [Ensures("v == a / b && result == a % b")]
    public static int DivRem(int a, [Refine("v != 0")] int b, out int result) => throw null!;

    [Throws(typeof(DivideByZeroException))]
    [Ensures("v == a / b && result == a % b")]
    public static long DivRem(long a, [Refine("v != 0")] long b, out long result) => throw null!;

    [Throws(typeof(DivideByZeroException))]
    [return: Refine("v.Quotient == left / right && v.Remainder == left % right")]
    public static (int Quotient, int Remainder) DivRem(int left, [Refine("v != 0")] int right) => throw null!;

    [Throws(typeof(DivideByZeroException))]
    [return: Refine("v.Quotient == left / right && v.Remainder == left % right")]
    public static (long Quotient, long Remainder) DivRem(long left, [Refine("v != 0")] long right) => throw null!;

    [Throws(typeof(DivideByZeroException))]
    [return: Refine("v.Quotient == left / right && v.Remainder == left % right")]
    public static (uint Quotient, uint Remainder) DivRem(uint left, [Refine("v != 0")] uint right) => throw null!;

    [Throws(typeof(DivideByZeroException))]
    [return: Refine("v.Quotient == left / right && v.Remainder == left % right")]
    public static (ulong Quotient, ulong Remainder) DivRem(ulong left, [Refine("v != 0")] ulong right) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v <= d && (v >= 0) == (d >= 0)")]
    public static decimal Floor(decimal d) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v >= d && (v <= 0) == (d <= 0)")]
    public static decimal Ceiling(decimal d) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("Implies(d >= 0, v >= 0) && Implies(d <= 0, v <= 0)")]
    public static decimal Round(decimal d) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("Implies(d >= 0, v >= 0) && Implies(d <= 0, v <= 0)")]
    public static decimal Truncate(decimal d) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Implies(d >= 0, v >= 0) && Implies(d <= 0, v <= 0)")]
    public static decimal Round(decimal d, [InRange(0, 28)] int decimals) => throw null!;

    [Reflect]
    [return: Refine("Implies(d >= 0, v >= 0) && Implies(d <= 0, v <= 0)")]
    public static decimal Round(decimal d, MidpointRounding mode) => throw null!;

    [Reflect, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Implies(d >= 0, v >= 0) && Implies(d <= 0, v <= 0)")]
    public static decimal Round(decimal d, [InRange(0, 28)] int decimals, MidpointRounding mode) => throw null!;
}
