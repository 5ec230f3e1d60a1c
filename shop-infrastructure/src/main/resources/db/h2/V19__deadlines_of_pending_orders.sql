-- A pending order expires when its job is due. The job's data begins with {"input":{"orderId":"
-- and the order's id.
merge into shop_order
using (select cast(substring(utf8tostring(task_data) from 22 for 36) as uuid) as order_id, execution_time
       from job
       where task_name = 'expire-order') expiry
on id = expiry.order_id
when matched and status = 'PENDING' then update set pay_by = expiry.execution_time;
