namespace Refine;

/// <summary>
/// The member writes only the listed objects and members, and keeps no argument that is not marked <c>[Keeps]</c>. This is
/// checked.
/// </summary>
/// <remarks>Effects are inferred from source. Write them for interfaces and for callers in other assemblies.</remarks>
/// <param name="targets">The objects or members that may be written. With none, the member writes nothing.</param>
/// <example><code><![CDATA[
/// public interface IReader
/// {
///     [Writes("this", "buffer")]
///     int Read(byte[] buffer);
/// }
/// ]]></code></example>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Constructor | AttributeTargets.Property | AttributeTargets.Delegate)]
public sealed class WritesAttribute(params string[] targets) : Attribute
{
    /// <summary>The objects or members that may be written. With none, the member writes nothing.</summary>
    public string[] Targets { get; } = targets;
}
