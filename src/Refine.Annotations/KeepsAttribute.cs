namespace Refine;

/// <summary>In a member marked <c>[Writes]</c>, allows this argument to be stored, or a view of it to be returned.</summary>
/// <example><code><![CDATA[
/// [Writes("this")]
/// public void Attach([Keeps] int[] buffer) => _buffer = buffer;
/// ]]></code></example>
[AttributeUsage(AttributeTargets.Parameter)]
public sealed class KeepsAttribute : Attribute;
