using System;
using CommunityToolkit.Diagnostics;

namespace Refine.Specs;

[SpecFor(typeof(Guard))]
public static partial class GuardSpec
{
    [NoThrow]
    [ThrowsIf("!value")]
    public static void IsTrue(bool value, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value")]
    public static void IsFalse(bool value, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("!value")]
    public static void IsTrue(bool value, string name, string message) => throw null!;

    [NoThrow]
    [ThrowsIf("value")]
    public static void IsFalse(bool value, string name, string message) => throw null!;

    [NoThrow]
    [ThrowsIf("value == null")]
    public static void IsNotNull<T>(T value, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value != target")]
    public static void IsEqualTo(int value, int target, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value == target")]
    public static void IsNotEqualTo(int value, int target, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value >= maximum")]
    public static void IsLessThan(int value, int maximum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value > maximum")]
    public static void IsLessThanOrEqualTo(int value, int maximum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value <= minimum")]
    public static void IsGreaterThan(int value, int minimum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value < minimum")]
    public static void IsGreaterThanOrEqualTo(int value, int minimum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value != target")]
    public static void IsEqualTo(long value, long target, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value == target")]
    public static void IsNotEqualTo(long value, long target, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value >= maximum")]
    public static void IsLessThan(long value, long maximum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value > maximum")]
    public static void IsLessThanOrEqualTo(long value, long maximum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value <= minimum")]
    public static void IsGreaterThan(long value, long minimum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value < minimum")]
    public static void IsGreaterThanOrEqualTo(long value, long minimum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value != target")]
    public static void IsEqualTo(decimal value, decimal target, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value == target")]
    public static void IsNotEqualTo(decimal value, decimal target, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value >= maximum")]
    public static void IsLessThan(decimal value, decimal maximum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value > maximum")]
    public static void IsLessThanOrEqualTo(decimal value, decimal maximum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value <= minimum")]
    public static void IsGreaterThan(decimal value, decimal minimum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value < minimum")]
    public static void IsGreaterThanOrEqualTo(decimal value, decimal minimum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value != target")]
    public static void IsEqualTo<T>(T value, T target, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value == target")]
    public static void IsNotEqualTo<T>(T value, T target, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value >= maximum")]
    public static void IsLessThan<T>(T value, T maximum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value > maximum")]
    public static void IsLessThanOrEqualTo<T>(T value, T maximum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value <= minimum")]
    public static void IsGreaterThan<T>(T value, T minimum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value < minimum")]
    public static void IsGreaterThanOrEqualTo<T>(T value, T minimum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value < minimum || value >= maximum")]
    public static void IsInRange(int value, int minimum, int maximum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value <= minimum || value >= maximum")]
    public static void IsBetween(int value, int minimum, int maximum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value < minimum || value > maximum")]
    public static void IsBetweenOrEqualTo(int value, int minimum, int maximum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value < minimum || value >= maximum")]
    public static void IsInRange(long value, long minimum, long maximum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value <= minimum || value >= maximum")]
    public static void IsBetween(long value, long minimum, long maximum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value < minimum || value > maximum")]
    public static void IsBetweenOrEqualTo(long value, long minimum, long maximum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value < minimum || value >= maximum")]
    public static void IsInRange(decimal value, decimal minimum, decimal maximum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value <= minimum || value >= maximum")]
    public static void IsBetween(decimal value, decimal minimum, decimal maximum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value < minimum || value > maximum")]
    public static void IsBetweenOrEqualTo(decimal value, decimal minimum, decimal maximum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value < minimum || value >= maximum")]
    public static void IsInRange<T>(T value, T minimum, T maximum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value <= minimum || value >= maximum")]
    public static void IsBetween<T>(T value, T minimum, T maximum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("value < minimum || value > maximum")]
    public static void IsBetweenOrEqualTo<T>(T value, T minimum, T maximum, string name) => throw null!;

    // NaN fails every one of these.
    [NoThrow]
    [ThrowsIf("!(value < maximum)")]
    public static void IsLessThan(double value, double maximum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("!(value <= maximum)")]
    public static void IsLessThanOrEqualTo(double value, double maximum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("!(value > minimum)")]
    public static void IsGreaterThan(double value, double minimum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("!(value >= minimum)")]
    public static void IsGreaterThanOrEqualTo(double value, double minimum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("!(value >= minimum && value < maximum)")]
    public static void IsInRange(double value, double minimum, double maximum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("!(value > minimum && value < maximum)")]
    public static void IsBetween(double value, double minimum, double maximum, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("!(value >= minimum && value <= maximum)")]
    public static void IsBetweenOrEqualTo(double value, double minimum, double maximum, string name) => throw null!;
}
