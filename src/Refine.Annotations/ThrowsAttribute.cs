namespace Refine;

/// <summary>
/// In a <c>[SpecFor]</c> class, names the exception that a library member throws when a precondition is broken. A
/// <c>catch</c> of exactly that type silences the check.
/// </summary>
/// <param name="exception">The type of the exception.</param>
/// <example><code><![CDATA[
/// [SpecFor(typeof(Stack<>))]
/// static class StackSpec<T>
/// {
///     [Requires("self.Count > 0"), Throws(typeof(InvalidOperationException))]
///     public static T Peek(Stack<T> self) => throw null!;
/// }
/// ]]></code></example>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Parameter)]
public sealed class ThrowsAttribute(Type exception) : Attribute
{
    /// <summary>The type of the exception.</summary>
    public Type Exception { get; } = exception;
}
