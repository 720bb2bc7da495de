using System;
using System.Collections.Generic;
using System.Threading;
using System.Threading.Tasks;

namespace Refine.Specs;

[SpecFor(typeof(Task))]
public static class TaskSpec
{
    [NoThrow]
    public static Task get_CompletedTask() => throw null!;

    [NoThrow]
    [return: Refine("v == result")]
    public static Task<TResult> FromResult<[Parametric] TResult>([Keeps] TResult result) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static Task Delay([Refine("v >= -1")] int millisecondsDelay) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static Task Delay([Refine("v >= -1")] int millisecondsDelay, CancellationToken cancellationToken) => throw null!;

    // The upper limit is about 49 days. It is left to the runtime, since few programs bound a TimeSpan from above.
    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [ThrowsIf("delay.Ticks >= 42949672950000")]
    public static Task Delay([Refine("v.Ticks > -20000")] TimeSpan delay) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [ThrowsIf("delay.Ticks >= 42949672950000")]
    public static Task Delay([Refine("v.Ticks > -20000")] TimeSpan delay, CancellationToken cancellationToken) => throw null!;

    [Writes("*")]
    public static Task<TResult> Run<[Parametric] TResult>([Keeps] Func<TResult> function) => throw null!;

    [Writes("*")]
    public static Task<TResult> Run<[Parametric] TResult>(
        [Keeps] Func<TResult> function,
        CancellationToken cancellationToken) => throw null!;

    [Writes("*")]
    public static Task<TResult> Run<[Parametric] TResult>([Keeps] Func<Task<TResult>> function) => throw null!;

    [Writes("*")]
    public static Task<TResult> Run<[Parametric] TResult>(
        [Keeps] Func<Task<TResult>> function,
        CancellationToken cancellationToken) => throw null!;

    [return: Refine("v.Length == tasks.Length")]
    public static Task<TResult[]> WhenAll<TResult>(Task<TResult>[] tasks) => throw null!;

    [return: Refine("v.Length == tasks.Length")]
    public static Task<TResult[]> WhenAll<TResult>(ReadOnlySpan<Task<TResult>> tasks) => throw null!;

    [return: Refine("v.Length == tasks.Count()")]
    public static Task<TResult[]> WhenAll<TResult>(IEnumerable<Task<TResult>> tasks) => throw null!;

    [NoThrow]
    public static Task<Task> WhenAny([Keeps] Task task1, [Keeps] Task task2) => throw null!;

    [NoThrow]
    [return: Refine("v == task1 || v == task2")]
    public static Task<Task<TResult>> WhenAny<[Parametric] TResult>(
        [Keeps] Task<TResult> task1,
        [Keeps] Task<TResult> task2) => throw null!;

    [Throws(typeof(ArgumentException))]
    public static Task<Task> WhenAny([NonEmpty] Task[] tasks) => throw null!;

    [Throws(typeof(ArgumentException))]
    public static Task<Task> WhenAny([NonEmpty] ReadOnlySpan<Task> tasks) => throw null!;

    [Throws(typeof(ArgumentException))]
    public static Task<Task> WhenAny([NonEmpty] IEnumerable<Task> tasks) => throw null!;

    [Throws(typeof(ArgumentException))]
    public static Task<Task<TResult>> WhenAny<[Parametric] TResult>([NonEmpty] Task<TResult>[] tasks) => throw null!;

    [Throws(typeof(ArgumentException))]
    public static Task<Task<TResult>> WhenAny<[Parametric] TResult>([NonEmpty] ReadOnlySpan<Task<TResult>> tasks) => throw null!;

    [Throws(typeof(ArgumentException))]
    public static Task<Task<TResult>> WhenAny<[Parametric] TResult>([NonEmpty] IEnumerable<Task<TResult>> tasks) => throw null!;

    [NoThrow]
    public static bool get_IsCompleted(Task self) => throw null!;

    [NoThrow]
    public static bool get_IsCompletedSuccessfully(Task self) => throw null!;

    [NoThrow]
    public static bool get_IsFaulted(Task self) => throw null!;

    [NoThrow]
    public static bool get_IsCanceled(Task self) => throw null!;
}
