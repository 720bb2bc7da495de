using System;
using System.Numerics;

namespace Refine.Specs;

[SpecFor(typeof(BigInteger))]
public static class BigIntegerSpec
{
    [Reflect, NoThrow]
    [return: Refine("v == 0")]
    public static BigInteger get_Zero() => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == 1")]
    public static BigInteger get_One() => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == -1")]
    public static BigInteger get_MinusOne() => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (self == 0)")]
    public static bool get_IsZero(BigInteger self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (self == 1)")]
    public static bool get_IsOne(BigInteger self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (self % 2 == 0)")]
    public static bool get_IsEven(BigInteger self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (self < 0 ? -1 : self > 0 ? 1 : 0)")]
    public static int get_Sign(BigInteger self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (value < 0 ? -value : value)")]
    public static BigInteger Abs(BigInteger value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (left <= right ? left : right)")]
    public static BigInteger Min(BigInteger left, BigInteger right) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (left >= right ? left : right)")]
    public static BigInteger Max(BigInteger left, BigInteger right) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v >= 0 && (v == 0) == (left == 0 && right == 0)")]
    public static BigInteger GreatestCommonDivisor(BigInteger left, BigInteger right) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Implies(value >= 0, v >= 0) && Implies(value > 0, v > 0) && Implies(exponent == 0, v == 1)")]
    public static BigInteger Pow(BigInteger value, [NonNegative] int exponent) => throw null!;

    [NoThrow]
    [return: Refine("modulus > 0 ? -modulus < v && v < modulus : modulus < v && v < -modulus")]
    [return: Refine("Implies(value >= 0, v >= 0)")]
    public static BigInteger ModPow(
        BigInteger value,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] BigInteger exponent,
        [Refine("v != 0"), Throws(typeof(DivideByZeroException))] BigInteger modulus) => throw null!;

    [NoThrow, Throws(typeof(DivideByZeroException))]
    [return: Refine("v == dividend / divisor")]
    public static BigInteger Divide(BigInteger dividend, [Refine("v != 0")] BigInteger divisor) => throw null!;

    [NoThrow, Throws(typeof(DivideByZeroException))]
    [return: Refine("v == dividend % divisor")]
    public static BigInteger Remainder(BigInteger dividend, [Refine("v != 0")] BigInteger divisor) => throw null!;

    [NoThrow, Throws(typeof(DivideByZeroException))]
    [Ensures("v == dividend / divisor && remainder == dividend % divisor")]
    public static BigInteger DivRem(BigInteger dividend, [Refine("v != 0")] BigInteger divisor, out BigInteger remainder) => throw null!;

    [Throws(typeof(DivideByZeroException))]
    [return: Refine("v.Quotient == left / right && v.Remainder == left % right")]
    public static (BigInteger Quotient, BigInteger Remainder) DivRem(BigInteger left, [Refine("v != 0")] BigInteger right) => throw null!;
}
