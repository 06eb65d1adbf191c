namespace SammsCycle.Supply.Requisitions;

/// <summary>The values of a requisition's rows as they were read, so that only what changes is written.</summary>
internal sealed record StoredRows(SqlValue[] Header, List<SqlValue[]> Lines);
