using System;
using System.Collections.Generic;
using Ardalis.GuardClauses;

namespace Refine.Specs;

[SpecFor(typeof(GuardClauseExtensions))]
public static class GuardClauseExtensionsSpec
{
    [ThrowsIf("input < 0")]
    [return: Refine("v == input")]
    public static int Negative(
        IGuardClause guardClause,
        int input,
        string parameterName,
        string message,
        Func<Exception> exceptionCreator) => throw null!;

    [ThrowsIf("input <= 0")]
    [return: Refine("v == input")]
    public static int NegativeOrZero(
        IGuardClause guardClause,
        int input,
        string parameterName,
        string message,
        Func<Exception> exceptionCreator) => throw null!;

    [ThrowsIf("input == 0")]
    [return: Refine("v == input")]
    public static int Zero(
        IGuardClause guardClause,
        int input,
        string parameterName,
        string message,
        Func<Exception> exceptionCreator) => throw null!;

    [ThrowsIf("input < 0")]
    [return: Refine("v == input")]
    public static long Negative(
        IGuardClause guardClause,
        long input,
        string parameterName,
        string message,
        Func<Exception> exceptionCreator) => throw null!;

    [ThrowsIf("input <= 0")]
    [return: Refine("v == input")]
    public static long NegativeOrZero(
        IGuardClause guardClause,
        long input,
        string parameterName,
        string message,
        Func<Exception> exceptionCreator) => throw null!;

    [ThrowsIf("input == 0")]
    [return: Refine("v == input")]
    public static long Zero(
        IGuardClause guardClause,
        long input,
        string parameterName,
        string message,
        Func<Exception> exceptionCreator) => throw null!;

    [ThrowsIf("input < 0")]
    [return: Refine("v == input")]
    public static decimal Negative(
        IGuardClause guardClause,
        decimal input,
        string parameterName,
        string message,
        Func<Exception> exceptionCreator) => throw null!;

    [ThrowsIf("input <= 0")]
    [return: Refine("v == input")]
    public static decimal NegativeOrZero(
        IGuardClause guardClause,
        decimal input,
        string parameterName,
        string message,
        Func<Exception> exceptionCreator) => throw null!;

    [ThrowsIf("input == 0")]
    [return: Refine("v == input")]
    public static decimal Zero(
        IGuardClause guardClause,
        decimal input,
        string parameterName,
        string message,
        Func<Exception> exceptionCreator) => throw null!;

    [ThrowsIf("input == null")]
    [return: Refine("v == input")]
    public static T Null<[Parametric] T>(
        IGuardClause guardClause,
        [Keeps] T input,
        string parameterName,
        string message,
        Func<Exception> exceptionCreator) => throw null!;

    [ThrowsIf("input == null || input.Length == 0")]
    [return: Refine("v == input")]
    public static string NullOrEmpty(
        IGuardClause guardClause,
        string input,
        string parameterName,
        string message,
        Func<Exception> exceptionCreator) => throw null!;

    [ThrowsIf("input == null || input.Length == 0 || string.IsNullOrWhiteSpace(input)")]
    [return: Refine("v == input")]
    public static string NullOrWhiteSpace(
        IGuardClause guardClause,
        string input,
        string parameterName,
        string message,
        Func<Exception> exceptionCreator) => throw null!;

    [ThrowsIf("input == null || input.Count() == 0")]
    [return: Refine("v == input")]
    public static IEnumerable<T> NullOrEmpty<[Parametric] T>(
        IGuardClause guardClause,
        [Keeps] IEnumerable<T> input,
        string parameterName,
        string message,
        Func<Exception> exceptionCreator) => throw null!;

    [ThrowsIf("input.Length < minLength")]
    [return: Refine("v == input")]
    public static string StringTooShort(
        IGuardClause guardClause,
        string input,
        int minLength,
        string parameterName,
        string message,
        Func<Exception> exceptionCreator) => throw null!;

    [ThrowsIf("input.Length > maxLength")]
    [return: Refine("v == input")]
    public static string StringTooLong(
        IGuardClause guardClause,
        string input,
        int maxLength,
        string parameterName,
        string message,
        Func<Exception> exceptionCreator) => throw null!;

    [ThrowsIf("input.Length < minLength || input.Length > maxLength")]
    [return: Refine("v == input")]
    public static string LengthOutOfRange(
        IGuardClause guardClause,
        string input,
        int minLength,
        int maxLength,
        string parameterName,
        string message,
        Func<Exception> exceptionCreator) => throw null!;

    [ThrowsIf("input < rangeFrom || input > rangeTo")]
    [return: Refine("v == input")]
    public static T OutOfRange<T>(
        IGuardClause guardClause,
        T input,
        string parameterName,
        T rangeFrom,
        T rangeTo,
        string message,
        Func<Exception> exceptionCreator) => throw null!;
}
